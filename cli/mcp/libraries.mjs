// @ts-check
// The packages that only the server needs.

import { requireOnDemand } from "../../scripts/lib/packages.mjs";

const require = await requireOnDemand("mcp", ["@modelcontextprotocol/sdk", "zod", "jsonc-parser"]);

/** @type {typeof import("@modelcontextprotocol/sdk/server/mcp.js")} */
export const { McpServer } = require("@modelcontextprotocol/sdk/server/mcp.js");

/** @type {typeof import("@modelcontextprotocol/sdk/server/stdio.js")} */
export const { StdioServerTransport } = require("@modelcontextprotocol/sdk/server/stdio.js");

/** @type {typeof import("zod")} */
export const { z } = require("zod");

/** @type {typeof import("jsonc-parser")} */
export const jsonc = require("jsonc-parser");
