import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test, type TestContext } from "node:test";
import { findJava, javaProgram } from "../src/java.ts";
import { launchOf } from "../src/launch.ts";

/** A folder with a make-believe Java of each version, named by that version. */
function installed(context: TestContext, ...versions: string[]): string {
  const parent = mkdtempSync(path.join(tmpdir(), "thrush java "));
  context.after(() => {
    rmSync(parent, { recursive: true });
  });
  for (const version of versions) {
    const home = path.join(parent, version);
    mkdirSync(path.join(home, "bin"), { recursive: true });
    writeFileSync(javaProgram(home), "");
    writeFileSync(path.join(home, "release"), `IMPLEMENTOR="x"\nJAVA_VERSION="${version}"\n`);
  }
  return parent;
}

await test("an old JAVA_HOME gives way to the newest installed Java", async (context) => {
  const parent = installed(context, "17.0.9", "21.0.2", "25");
  const environment = { JAVA_HOME: path.join(parent, "17.0.9") };
  assert.equal(await findJava({ chosen: "", environment, parents: [parent] }), path.join(parent, "25"));
});

await test("with only old ones, the message says what there is and what to install", async (context) => {
  const parents = [installed(context, "1.8.0_402", "17.0.9")];
  await assert.rejects(findJava({ chosen: "", environment: {}, parents }), /newest here is Java 17\. Install one with/);
});

await test("a wrong choice is an error, though another Java would do", async (context) => {
  const parent = installed(context, "17.0.9", "21.0.2");
  const chosen = path.join(parent, "17.0.9");
  await assert.rejects(findJava({ chosen, environment: {}, parents: [parent] }), /thrush\.javaHome is not Java 21/);
});

await test("a jar runs on the chosen Java, with the chosen GHC", async (context) => {
  const javaHome = path.join(installed(context, "21.0.2"), "21.0.2");
  const launch = await launchOf({ serverPath: "my server.jar", javaHome, ghcPath: "none" }, "unused");
  assert.equal(launch.command, javaProgram(javaHome));
  assert.deepEqual(launch.args.slice(-2), ["-jar", "my server.jar"]);
  assert.equal(launch.env.THRUSH_GHC, "none");
});
