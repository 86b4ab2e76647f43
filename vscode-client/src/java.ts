import { execFile } from "node:child_process";
import { access, readdir, readFile, realpath } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";

const LEAST_VERSION = 21;
const EXECUTABLE = process.platform === "win32" ? "java.exe" : "java";

/** Where to look for Java. */
export interface Places {
  /** The user's own choice, which nothing else may stand in for; empty if there is none. */
  chosen: string;
  environment: NodeJS.ProcessEnv;
  /** Folders whose entries are Java installations. */
  parents: string[];
}

/** No suitable Java is installed; the message says what to do. */
export class JavaNotFound extends Error {}

/** The folder of a Java that is new enough: the chosen one, JAVA_HOME's, or else the newest. */
export async function findJava({ chosen, environment, parents }: Places): Promise<string> {
  if (chosen !== "") {
    if ((await versionOf(chosen)) >= LEAST_VERSION) {
      return chosen;
    }
    throw new JavaNotFound(`The setting thrush.javaHome is not Java 21 or newer: ${chosen}`);
  }
  for (const home of [environment.THRUSH_JAVA_HOME, environment.JAVA_HOME]) {
    if (home !== undefined && (await versionOf(home)) >= LEAST_VERSION) {
      return home;
    }
  }
  const homes = [...(await homesOnPath(environment)), ...(await homesIn(parents))];
  const found = await Promise.all(homes.map(async (home) => ({ home, version: await versionOf(home) })));
  const [newest] = found.sort((first, second) => second.version - first.version);
  if (newest !== undefined && newest.version >= LEAST_VERSION) {
    return newest.home;
  }
  const seen = newest?.version ? `the newest here is Java ${String(newest.version)}` : "none was found";
  throw new JavaNotFound(
    `Thrush needs Java 21 or newer, and ${seen}. Install one with "${installCommand()}" or from ` +
      "https://adoptium.net, or name its folder in the setting thrush.javaHome.",
  );
}

export function javaProgram(home: string): string {
  return path.join(home, "bin", EXECUTABLE);
}

/** The folders in which installers and version managers put Java. */
export function usualParents(userHome: string, environment: NodeJS.ProcessEnv): string[] {
  const own = [".sdkman/candidates/java", ".jdks"].map((folder) => path.join(userHome, folder));
  if (process.platform === "win32") {
    const programs = environment.ProgramFiles ?? "C:\\Program Files";
    const vendors = ["Eclipse Adoptium", "Java", "Microsoft", "Amazon Corretto", "Zulu"];
    return [...own, ...vendors.map((vendor) => path.join(programs, vendor))];
  }
  if (process.platform === "darwin") {
    return [...own, "/Library/Java/JavaVirtualMachines", "/opt/homebrew/opt", "/usr/local/opt"];
  }
  return [...own, "/usr/lib/jvm", "/usr/lib64/jvm", "/usr/java", "/opt/java"];
}

function installCommand(): string {
  switch (process.platform) {
    case "win32":
      return "winget install EclipseAdoptium.Temurin.21.JRE";
    case "darwin":
      return "brew install openjdk";
    default:
      return "sudo apt install openjdk-21-jre-headless";
  }
}

/** The major version in a folder's `release` file, or 0 if it holds no Java. */
async function versionOf(home: string): Promise<number> {
  const release = await access(javaProgram(home))
    .then(() => readFile(path.join(home, "release"), "utf8"))
    .catch(() => "");
  return Number(/^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(release)?.[1] ?? 0);
}

async function homesIn(parents: string[]): Promise<string[]> {
  const layouts = ["", "Contents/Home", "libexec/openjdk.jdk/Contents/Home"];
  const homes = [];
  for (const parent of parents) {
    for (const entry of await readdir(parent).catch(() => [])) {
      homes.push(...layouts.map((layout) => path.join(parent, entry, layout)));
    }
  }
  return homes;
}

/** A relative entry of PATH is passed over, since it could name a folder of the workspace. */
async function homesOnPath(environment: NodeJS.ProcessEnv): Promise<string[]> {
  const folders = (environment.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const homes = [];
  for (const folder of folders) {
    const program = await realpath(path.join(folder, EXECUTABLE)).catch(() => undefined);
    if (program !== undefined) {
      const home = path.dirname(path.dirname(program));
      homes.push((await versionOf(home)) > 0 ? home : await reportedHome(program));
    }
  }
  return homes.filter((home) => home !== undefined);
}

/** A version manager's shim lies outside the Java that it runs, so it has to be asked. */
async function reportedHome(program: string): Promise<string | undefined> {
  const asked = promisify(execFile)(program, ["-XshowSettings:properties", "-version"], { timeout: 10_000 });
  const { stderr } = await asked.catch(() => ({ stderr: "" }));
  return /^\s*java\.home = (.+?)\r?$/m.exec(stderr)?.[1];
}
