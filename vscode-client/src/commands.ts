import { execFile } from "node:child_process";
import * as vscode from "vscode";
import type { Range } from "vscode-languageclient/node";
import type { Server } from "./server.ts";

/** The first run may index a project's installed packages. */
const DOCTOR_TIMEOUT = 300_000;

const MENU = [
  { label: "Show Type of Selection", command: "thrush.typeOfSelection" },
  { label: "Doctor", command: "thrush.doctor" },
  { label: "Show Log", command: "thrush.showLog" },
  { label: "Restart Server", command: "thrush.restart" },
];

export function registerCommands(server: Server): vscode.Disposable[] {
  return [
    vscode.commands.registerCommand("thrush.restart", () => server.restart()),
    vscode.commands.registerCommand("thrush.doctor", () => doctor(server)),
    vscode.commands.registerCommand("thrush.typeOfSelection", () => typeOfSelection(server)),
    vscode.commands.registerCommand("thrush.showCommands", showCommands),
    vscode.commands.registerCommand("thrush.showLog", () => {
      server.log.show();
    }),
  ];
}

async function showCommands(): Promise<void> {
  const choice = await vscode.window.showQuickPick(MENU, { title: "Thrush" });
  if (choice !== undefined) {
    await vscode.commands.executeCommand(choice.command);
  }
}

async function doctor(server: Server): Promise<void> {
  const file = vscode.window.activeTextEditor?.document.uri;
  const { command, args, env } = await server.launch();
  const cwd = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  const subject = file?.scheme === "file" ? [file.fsPath] : [];
  const run = () =>
    new Promise<string>((resolve) => {
      // A failing status means only that something is missing, which the report then says.
      execFile(command, [...args, "doctor", ...subject], { cwd, env, timeout: DOCTOR_TIMEOUT }, (failure, report) => {
        resolve(report === "" && failure !== null ? failure.message : report);
      });
    });
  const content = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: "Thrush: doctor" },
    run,
  );
  const document = await vscode.workspace.openTextDocument({ content, language: "plaintext" });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
}

async function typeOfSelection(server: Server): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const client = await server.running();
  if (editor === undefined || client === undefined) {
    void vscode.window.showInformationMessage("This needs an open Haskell file and a running server.");
    return;
  }
  const answer = await client.sendRequest<{ range: Range; type: string } | null>("thrush/typeOfRange", {
    textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(editor.document),
    range: client.code2ProtocolConverter.asRange(editor.selection),
  });
  if (answer === null) {
    void vscode.window.showInformationMessage("The selection is not within an expression or a pattern.");
    return;
  }
  const typed = client.protocol2CodeConverter.asRange(answer.range);
  editor.selection = new vscode.Selection(typed.start, typed.end);
  // A notification would turn `[text](command:...)` in a type-level string into a link.
  const choice = await vscode.window.showQuickPick([{ label: `:: ${answer.type}`, description: "Enter copies it" }], {
    title: "Type of the selection",
  });
  if (choice !== undefined) {
    await vscode.env.clipboard.writeText(answer.type);
  }
}
