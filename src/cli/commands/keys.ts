import { auditChange, OPERATOR } from "../../audit/audit.ts";
import { toIsoTime, toReadableTime } from "../../basics/clock.ts";
import { replaceKeysNow, rotateKeys } from "../../keys/rotation.ts";
import type { Command } from "../command.ts";
import { JSON_OPTION, print } from "../output.ts";
import { STORE_OPTIONS } from "../settings.ts";
import { withStore } from "../with-store.ts";

export const rotate: Command = {
  options: {
    now: { help: "For a leaked key: forget the old keys, and with them every token they signed" },
    ...JSON_OPTION,
    ...STORE_OPTIONS,
  },
  run: (args) =>
    withStore(args, "write", async (services) => {
      const atOnce = args.has("now");
      await (atOnce ? replaceKeysNow(services) : rotateKeys(services));
      await auditChange(services, OPERATOR, "keys.rotated", undefined, atOnce ? "now" : undefined);
      const { keys = [] } = (await services.store.instance.getKeyRing()) ?? {};
      const newest = [...new Map(keys.map((key) => [key.alg, key])).values()];
      const lines = newest.map(
        ({ alg, kid, activeFrom }) => `${alg} key ${kid} signs from ${toReadableTime(activeFrom)}.`,
      );
      const outlook = atOnce
        ? "Older access and ID tokens are void here. Apps that cached the old keys trust them for up to an hour more."
        : "It is published now. The old key stays published until its last token has expired.";
      await print(
        args,
        newest.map(({ alg, kid, activeFrom }) => ({ alg, kid, activeFrom: toIsoTime(activeFrom) })),
        [...lines, outlook],
      );
    }),
};
