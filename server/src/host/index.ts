/** The host that this bundle runs on. A build for the browser takes ./browser in place of ./node. */
import { host } from "./node";

export type * from "./interface";
export const { path, disk, workers, environmentVariable, packagePath } = host;
