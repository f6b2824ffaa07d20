import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import type { TestProject } from "vitest/node";
import { isBuilt, startServer } from "./server";

declare module "vitest" {
  interface ProvidedContext {
    /** Absent where the browser tests cannot run. */
    stage?: { serverUrl: string; browserUrl: string };
  }
}

function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  return process.env.CHROMIUM ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Starts one server and one browser for all the browser tests. */
export default async function setup(project: TestProject) {
  const executablePath = findChromium();
  if (!executablePath || !isBuilt()) {
    const cure = executablePath ? "Build the app with ./mvnw package." : "Install Chromium, or name it in CHROMIUM.";
    if (process.env.CI) throw new Error(`The browser tests cannot run. ${cure}`);
    console.warn(`The browser tests are skipped. ${cure}`);
    return undefined;
  }
  // Without a graphics card, WebGL is drawn in software.
  const browser = await chromium.launchServer({
    executablePath,
    host: "127.0.0.1",
    args: ["--enable-unsafe-swiftshader"],
  });
  const server = await startServer().catch(async (error) => {
    await browser.close();
    throw error;
  });
  project.provide("stage", { serverUrl: server.url, browserUrl: browser.wsEndpoint() });
  return async () => {
    await browser.close();
    await server.stop();
  };
}
