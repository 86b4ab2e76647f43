import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { Workbench } from "./workbench.ts";

const codeServer = process.env.THRUSH_CODE_SERVER;
assert.ok(codeServer, "THRUSH_CODE_SERVER must name code-server's folder; .ci/editors installs one");
const screenshots = path.resolve("../protocol-tests/target/screenshots");

const home = mkdtempSync(path.join(tmpdir(), "thrush-vscode-"));
const project = path.join(home, "corner shop");
cpSync("../protocol-tests/src/test/resources/editors/project", project, { recursive: true });
cpSync("../examples/Inventory.hs", path.join(project, "Inventory.hs"));

// The workspace asks for a server of its own, which an untrusted one must not get.
const witness = path.join(home, "ran");
const ownServer = path.join(project, ".vscode/server");
mkdirSync(path.dirname(ownServer));
writeFileSync(ownServer, `#!/bin/sh\ntouch '${witness}'\n`, { mode: 0o755 });
writeFileSync(path.join(project, ".vscode/settings.json"), JSON.stringify({ "thrush.serverPath": ownServer }));

const editor = await Workbench.open(codeServer, home, project);
const { keyboard } = editor.page;
after(async () => {
  await editor.page.screenshot({ path: path.join(screenshots, "last.png") });
  await editor.close();
  rmSync(home, { recursive: true, maxRetries: 5 });
});

// Line 6 of Main.hs is: main = putStrLn ("Café 🍰 " ++ label cake)
const LABEL = 32;
const CAKE = 38;

void test("the bundled server starts, whatever an untrusted workspace asks for", async () => {
  await editor.openFile("Main.hs");
  await editor.sees(".statusbar-item", "Restricted Mode");
  await editor.sees('.statusbar-item[id="thrush.thrush.thrush"] .codicon-check');
  assert.equal(existsSync(witness), false);
});

void test("an error appears and clears while typing", async () => {
  await editor.goTo(6, CAKE + "cake".length);
  await keyboard.type("s");
  await editor.sees(".squiggly-error");
  await keyboard.press("Backspace");
  await editor.seesNo(".squiggly-error");
});

void test("hover shows a type", async () => {
  await editor.goTo(6, LABEL + 1);
  await editor.run("Show or Focus Hover");
  await editor.sees(".monaco-hover", "label :: Item -> String");
  await keyboard.press("Escape");
});

void test("completion finishes a name", async () => {
  await editor.goTo(6, LABEL + "la".length);
  for (let left = "bel".length; left > 0; left--) {
    await keyboard.press("Delete");
  }
  await keyboard.press("Control+Space");
  await editor.sees(".suggest-widget .monaco-list-row.focused", "label");
  await keyboard.press("Enter");
  await editor.sees(".view-line", "++ label cake)");
  await editor.seesNo(".squiggly-error");
});

void test("a quick fix mends a misspelt name", async () => {
  await editor.goTo(6, CAKE + "cak".length);
  await keyboard.type("k");
  await editor.sees(".squiggly-error");
  await editor.pressesFor("Control+.", ".action-widget .monaco-list-row.focused", "cake");
  await keyboard.press("Enter");
  await editor.sees(".view-line", "++ label cake)");
  await editor.seesNo(".squiggly-error");
});

void test("the type of a selection is shown", async () => {
  await editor.goTo(6, LABEL);
  for (let left = "label c".length; left > 0; left--) {
    await keyboard.press("Shift+ArrowRight");
  }
  await editor.run("Show Type of Selection");
  await editor.sees(".quick-input-list", ":: String");
  await keyboard.press("Escape");
});

void test("after a restart, a definition opens in another file", async () => {
  await editor.run("Thrush: Restart Server");
  await editor.sees('.statusbar-item[id="thrush.thrush.thrush"] .codicon-sync');
  await editor.sees('.statusbar-item[id="thrush.thrush.thrush"] .codicon-check');
  await editor.goTo(6, LABEL + 1);
  await keyboard.press("F12");
  await editor.sees(".tab.active", "Menu.hs");
  await editor.sees(".statusbar-item", "Ln 10, Col 1");
});

void test("the example's mistake is explained", async () => {
  await editor.openFile("Inventory.hs");
  await editor.sees(".squiggly-error");
  await keyboard.press("Control+B");
  await editor.goTo(21, 67);
  await editor.run("Show or Focus Hover");
  await editor.sees(".monaco-hover", "GHC-83865");
  await editor.sees(".monaco-hover", "Quick Fix...");
  await editor.page.screenshot({ path: path.join(screenshots, "vscode.png") });
  await keyboard.press("Escape");
});

void test("the doctor reports on the file", async () => {
  await editor.run("Thrush: Doctor");
  await editor.sees(".view-line", "corner-shop");
  await editor.sees(".view-line", "bundled");
});
