/** The bridge's own stdout and stderr. Its sessions matter more than anything that it has to say there. */

const ignore = () => undefined;

/** Node ends a process whose output fails, as it does on a closed pipe, a full disk or a terminal that has gone. */
export function ignoreOutputErrors(): void {
  for (const stream of [process.stdout, process.stderr]) stream.off('error', ignore).on('error', ignore);
}

/** Prints a line on stderr. While nobody reads there, lines are dropped, since anyone can cause one. */
export function log(line: string): void {
  if (!process.stderr.writableNeedDrain) console.error(`vdt-bridge: ${line}`);
}
