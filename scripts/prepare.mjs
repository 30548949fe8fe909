// Runs after the compiler when the package is packed, or installed from git.

import { copyRuntime } from "../cli/places.mjs";

copyRuntime();
