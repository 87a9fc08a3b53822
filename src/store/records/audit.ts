import type { AuditAction } from "../../audit/actions.ts";

export const AUDIT_KINDS = ["signIn", "failure", "change"] as const;
export type AuditKind = (typeof AUDIT_KINDS)[number];

export interface AuditEvent {
  /** Sorts by time. */
  id: string;
  at: number;
  kind: AuditKind;
  action: AuditAction;
  actorId?: string;
  actor?: string;
  target?: string;
  detail?: string;
  address?: string;
}
