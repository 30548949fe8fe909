export type { AuditRule, Finding } from "../../audit/finding";
export { audit } from "./audit";
