import { homedir } from "node:os";
import path from "node:path";
import { findJava, javaProgram, usualParents } from "./java.ts";

/**
 * The JVM's own warnings would otherwise go to standard output, which is the protocol's.
 * docs/performance.md gives the reasons for the rest.
 */
const JAVA_FLAGS = [
  "-Xlog:disable",
  "-Xlog:all=warning:stderr",
  "-XX:+DisplayVMOutputToStderr",
  "-XX:+UseSerialGC",
  "-XX:TieredStopAtLevel=1",
];

/** The settings that decide which programs run; each is empty if it is not set. */
export interface ProgramSettings {
  serverPath: string;
  javaHome: string;
  ghcPath: string;
}

/** How to run `thrush`, less its own arguments. No shell interprets any part of it. */
export interface Launch {
  command: string;
  args: string[];
  env: NodeJS.ProcessEnv;
}

/** The way to run the server that the settings name, or else the one in the given folder. */
export async function launchOf(settings: ProgramSettings, bundledServer: string): Promise<Launch> {
  const env = { ...process.env };
  if (settings.ghcPath !== "") {
    env.THRUSH_GHC = settings.ghcPath;
  }
  const server = settings.serverPath;
  // Windows runs a .cmd file only through a shell, so the jar beside it is run directly.
  const ownJar = server.endsWith(".cmd") ? path.join(server, "../../lib/thrush.jar") : server;
  if (server !== "" && !ownJar.endsWith(".jar")) {
    // A launcher finds Java itself, and may have a runtime of its own.
    const chosenJava = settings.javaHome === "" ? {} : { THRUSH_JAVA_HOME: settings.javaHome };
    return { command: server, args: [], env: { ...env, ...chosenJava } };
  }
  const parents = usualParents(homedir(), env);
  if (server.endsWith(".cmd")) {
    parents.push(path.join(server, "../.."));
  }
  const java = await findJava({ chosen: settings.javaHome, environment: env, parents });
  if (server === "" && process.platform !== "win32") {
    // The launcher keeps a start-up cache. Unpacking an extension may drop its execute bit.
    const script = path.join(bundledServer, "bin", "thrush");
    return { command: "/bin/sh", args: [script], env: { ...env, THRUSH_JAVA_HOME: java } };
  }
  const jar = server === "" ? path.join(bundledServer, "lib", "thrush.jar") : ownJar;
  return { command: javaProgram(java), args: [...JAVA_FLAGS, "-jar", jar], env };
}
