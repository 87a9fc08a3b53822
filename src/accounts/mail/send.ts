import { SECOND } from "../../basics/clock.ts";
import { messageOf } from "../../basics/problem.ts";
import type { Services } from "../../services.ts";

export interface Mail {
  subject: string;
  /** Plain text, so that nothing a user typed can become markup. */
  text: string;
}

export function canMail({ settings }: Services): boolean {
  return settings.smtpUrl !== undefined;
}

/** Says whether the mail server took it. The cause of a failure goes to the log. */
export async function sendMail({ settings, log }: Services, to: string, mail: Mail): Promise<boolean> {
  try {
    const { createTransport } = await import("nodemailer");
    const timeouts = { connectionTimeout: 10 * SECOND, greetingTimeout: 10 * SECOND, socketTimeout: 20 * SECOND };
    const transport = createTransport({ url: settings.smtpUrl, ...timeouts });
    await transport
      .sendMail({ from: settings.mailFrom, to: { name: "", address: to }, ...mail })
      .finally(() => transport.close());
    return true;
  } catch (error) {
    log.error("A mail could not be sent", { cause: messageOf(error) });
    return false;
  }
}
