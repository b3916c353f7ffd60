/** Node as the host. */
import path from "node:path";
import type { Host } from "../interface";
import { disk } from "./disk";
import { packagePath } from "./package-root";
import { workers } from "./workers";

const { env } = process;

export const host: Host = { path, disk, workers, packagePath, environmentVariable: (name) => env[name] };
