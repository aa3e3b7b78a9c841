import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // The default leaves one core idle, which is half of a small runner.
    maxWorkers: "100%",
    // Most tests run a real compiler.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
