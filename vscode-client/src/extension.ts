import * as vscode from "vscode";
import { registerCommands } from "./commands.ts";
import { Server } from "./server.ts";

/** The settings that the server cannot take up while it runs. */
const START_SETTINGS = ["thrush.serverPath", "thrush.javaHome", "thrush.ghcPath"];

let running: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = new Server(context.asAbsolutePath("dist/server"));
  running = server;
  context.subscriptions.push(
    server,
    ...registerCommands(server),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (START_SETTINGS.some((setting) => change.affectsConfiguration(setting))) {
        await server.restart();
      } else if (change.affectsConfiguration("thrush")) {
        await server.sendSettings();
      }
    }),
  );
  await server.restart();
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}
