export { packagePath } from "../host";
