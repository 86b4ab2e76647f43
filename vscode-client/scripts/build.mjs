// Fills dist/ with the bundled extension and a copy of the server.
import { build } from "esbuild";
import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { platform } from "node:process";

if (platform === "win32") {
  execSync("mvn --quiet --file ../pom.xml --projects server -Dmaven.test.skip=true package", {
    stdio: "inherit",
  });
} else {
  // The launcher builds the jar only if it is stale.
  execFileSync("../thrush", ["--version"], { stdio: "inherit" });
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/server/bin", { recursive: true });
mkdirSync("dist/server/lib");
copyFileSync("../server/target/thrush.jar", "dist/server/lib/thrush.jar");
copyFileSync("../server/src/main/launcher/launch.sh", "dist/server/lib/launch.sh");
copyFileSync("../server/src/main/launcher/thrush", "dist/server/bin/thrush");
copyFileSync("../LICENSE", "LICENSE");

await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.cjs",
  bundle: true,
  minify: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  external: ["vscode"],
});
