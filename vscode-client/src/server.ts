import * as vscode from "vscode";
import { DidChangeConfigurationNotification, LanguageClient, State } from "vscode-languageclient/node";
import { JavaNotFound } from "./java.ts";
import { type Launch, launchOf } from "./launch.ts";
import { Status } from "./status.ts";

const DOCUMENTS = ["haskell", "literate haskell"].flatMap((language) => [
  { language, scheme: "file" },
  { language, scheme: "untitled" },
]);

function currentSettings(): unknown {
  return vscode.workspace.getConfiguration().get("thrush");
}

/** The language server's process: starting it, stopping it and showing its state. */
export class Server implements vscode.Disposable {
  readonly log = vscode.window.createOutputChannel("Thrush", { log: true });
  private readonly status = new Status(DOCUMENTS);
  private readonly bundledServer: string;
  private client: LanguageClient | undefined;

  /** Starts and stops run one after another, so that two restarts never leave two servers. */
  private lastChange = Promise.resolve();

  constructor(bundledServer: string) {
    this.bundledServer = bundledServer;
  }

  /** In an untrusted workspace VS Code leaves the workspace's values out of these settings. */
  launch(): Promise<Launch> {
    const settings = vscode.workspace.getConfiguration("thrush");
    return launchOf(
      {
        serverPath: settings.get("serverPath", ""),
        javaHome: settings.get("javaHome", ""),
        ghcPath: settings.get("ghcPath", ""),
      },
      this.bundledServer,
    );
  }

  /** The client, once any restart is over, if the server runs. */
  async running(): Promise<LanguageClient | undefined> {
    await this.lastChange;
    return this.client?.isRunning() ? this.client : undefined;
  }

  async sendSettings(): Promise<void> {
    const client = await this.running();
    await client?.sendNotification(DidChangeConfigurationNotification.type, { settings: { thrush: currentSettings() } });
  }

  restart(): Promise<void> {
    return this.enqueue(async () => {
      await this.stopClient();
      await this.startClient();
    });
  }

  stop(): Promise<void> {
    return this.enqueue(() => this.stopClient());
  }

  dispose(): void {
    this.status.dispose();
    this.log.dispose();
  }

  private enqueue(change: () => Promise<void>): Promise<void> {
    this.lastChange = this.lastChange.then(change).catch((problem: unknown) => {
      void this.report(problem);
    });
    return this.lastChange;
  }

  private async startClient(): Promise<void> {
    this.status.show("starting");
    const { command, args, env } = await this.launch();
    this.client = new LanguageClient(
      "thrush",
      "Thrush",
      { command, args: [...args, "lsp"], options: { env } },
      {
        documentSelector: DOCUMENTS,
        outputChannel: this.log,
        initializationOptions: currentSettings,
      },
    );
    this.client.onDidChangeState(({ newState }) => {
      const live = newState === State.Starting ? "starting" : "stopped";
      this.status.show(newState === State.Running ? "running" : live);
    });
    await this.client.start();
  }

  private async stopClient(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    if (client?.isRunning()) {
      await client.dispose().catch((problem: unknown) => {
        this.log.warn(`The server did not stop in order: ${String(problem)}`);
      });
    }
  }

  private async report(problem: unknown): Promise<void> {
    const noJava = problem instanceof JavaNotFound;
    const message = noJava ? problem.message : `Thrush could not start: ${String(problem)}`;
    this.log.error(message);
    this.status.show("stopped", message);
    const choice = await vscode.window.showErrorMessage(message, noJava ? "Open Settings" : "Show Log", "Retry");
    if (choice === "Open Settings") {
      await vscode.commands.executeCommand("workbench.action.openSettings", "thrush.javaHome");
    } else if (choice === "Show Log") {
      this.log.show();
    } else if (choice === "Retry") {
      await this.restart();
    }
  }
}
