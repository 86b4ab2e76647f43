import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { type Browser, chromium, errors, type Page } from "playwright-core";

const PATIENCE = 60_000;
const RETRY = 6_000;

const USER_SETTINGS = {
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off" },
  "editor.wordBasedSuggestions": "off",
  "files.autoSave": "off",
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
};

// To code-server the folder is a remote one, whose programs only the machine's settings choose.
const MACHINE_SETTINGS = { "thrush.ghcPath": "none" };

/** A real VS Code with the packed extension: code-server on this machine, shown in Chromium. */
export class Workbench {
  readonly page: Page;
  private readonly browser: Browser;
  private readonly server: ChildProcess;

  private constructor(page: Page, browser: Browser, server: ChildProcess) {
    this.page = page;
    this.browser = browser;
    this.server = server;
  }

  /** Opens a folder, untrusted, with all of the editor's state in a private home. */
  static async open(codeServer: string, home: string, folder: string): Promise<Workbench> {
    for (const [scope, settings] of Object.entries({ User: USER_SETTINGS, Machine: MACHINE_SETTINGS })) {
      const place = path.join(home, ".local/share/code-server", scope);
      mkdirSync(place, { recursive: true });
      writeFileSync(path.join(place, "settings.json"), JSON.stringify(settings));
    }
    const entry = path.join(codeServer, "out/node/entry.js");
    const { PATH, JAVA_HOME } = process.env;
    const env = { PATH, JAVA_HOME, HOME: home, EXTENSIONS_GALLERY: "{}", THRUSH_START_CACHE: "none" };
    execFileSync(process.execPath, [entry, "--install-extension", path.resolve("thrush.vsix")], { env });
    const flags = "--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-proxy";
    // A process group of its own lets close() end the extension host and the server with it.
    const server = spawn(process.execPath, [entry, ...flags.split(" ")], {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "inherit"],
    });
    try {
      const address = await addressOf(server.stdout);
      const browser = await chromium.launch({ executablePath: onPath("chromium") });
      const page = await browser.newPage({ viewport: { width: 1100, height: 620 } });
      page.setDefaultTimeout(PATIENCE);
      await page.route((url) => url.protocol.startsWith("http") && url.origin !== address, (route) => route.abort());
      await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
      return new Workbench(page, browser, server);
    } catch (problem) {
      await end(server);
      throw problem;
    }
  }

  async openFile(name: string): Promise<void> {
    await this.page.locator(".explorer-folders-view .monaco-list-row", { hasText: name }).click();
    await this.page.locator(".tab.active", { hasText: name }).waitFor();
    await this.page.locator(".view-lines").first().click();
  }

  /** Puts the cursor before a column, with both counted from 1. */
  async goTo(line: number, column: number): Promise<void> {
    await this.page.keyboard.press("Control+G");
    await this.page.locator(".quick-input-box input").fill(`:${String(line)}:${String(column)}`);
    await this.page.locator(".quick-input-widget", { hasText: `line ${String(line)}` }).waitFor();
    await this.page.keyboard.press("Enter");
    await this.page.locator(".quick-input-widget").waitFor({ state: "hidden" });
  }

  async run(command: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${command}`);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: command }).first().click();
  }

  async sees(selector: string, text?: string): Promise<void> {
    await this.page.locator(selector, { hasText: text }).filter({ visible: true }).first().waitFor();
  }

  /** Presses a key until something shows, since new diagnostics cancel a request that is under way. */
  async pressesFor(key: string, selector: string, text: string): Promise<void> {
    const wanted = this.page.locator(selector, { hasText: text }).filter({ visible: true }).first();
    for (let waited = 0; waited < PATIENCE; waited += RETRY) {
      await this.page.keyboard.press(key);
      try {
        await wanted.waitFor({ timeout: RETRY });
        return;
      } catch (problem) {
        if (!(problem instanceof errors.TimeoutError)) {
          throw problem;
        }
        await this.page.keyboard.press("Escape");
      }
    }
    assert.fail(`${key} never showed ${text}`);
  }

  async seesNo(selector: string): Promise<void> {
    await this.page.locator(selector).first().waitFor({ state: "detached" });
  }

  async close(): Promise<void> {
    await this.browser.close();
    await end(this.server);
  }
}

async function addressOf(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
    if (address !== undefined) {
      setImmediate(() => output.resume());
      return address;
    }
  }
  assert.fail("code-server ended before it listened");
}

async function end(server: ChildProcess): Promise<void> {
  if (server.pid !== undefined && server.exitCode === null) {
    process.kill(-server.pid, "SIGKILL");
    await once(server, "exit");
  }
}

function onPath(program: string): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = folders.map((folder) => path.join(folder, program)).find((file) => existsSync(file));
  assert.ok(found, `${program} is not on PATH`);
  return found;
}
