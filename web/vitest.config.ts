import { defineConfig } from "vitest/config";

// Only a fault should run into these, however slow the machine.
const PATIENCE = 300_000;

export default defineConfig({
  test: {
    fileParallelism: false,
    projects: [
      { test: { name: "unit", include: ["test/unit/*.test.ts"], isolate: false } },
      {
        test: {
          name: "browser",
          include: ["test/browser/*.test.ts"],
          globalSetup: "test/support/setup.ts",
          isolate: false,
          testTimeout: PATIENCE,
          hookTimeout: PATIENCE,
        },
      },
    ],
  },
});
