// Preloaded into a measured process: tells its peak resident memory at exit.
process.on("exit", () => process.stderr.write(`peak kilobytes ${process.resourceUsage().maxRSS}\n`));
