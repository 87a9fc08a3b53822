/** @jsxRuntime automatic @jsxImportSource preact */

import { canMail } from "../../accounts/mail/send.ts";
import { adminForm, adminPage, type Visitor } from "../../accounts/sessions/guards.ts";
import { defineText } from "../../basics/locale.ts";
import type { Refusal } from "../../basics/refusal.ts";
import { check } from "../../basics/validation/check.ts";
import type { Call } from "../../http/call.ts";
import type { Route } from "../../http/route.ts";
import { fixedOptions, updateInstanceOptions, updateLogo } from "../../settings/instance-changes.ts";
import { instanceOptions } from "../../settings/instance-options.ts";
import { InstanceOptionsInput, type SettingName } from "../../settings/schema.ts";
import { Notice, Panel } from "../../ui/components.tsx";
import { Checkbox, Field } from "../../ui/fields.tsx";
import { ActionButton, Form } from "../../ui/forms.tsx";
import { renderPage } from "../../ui/render.tsx";
import { RequirementField } from "../fields.tsx";
import { isChecked, retrying } from "../form-values.ts";
import { done, Frame } from "../frame.tsx";
import { LinkButton, Submit } from "../parts.tsx";

const PATH: string = "/admin/settings";

const settingsText = defineText({
  en: {
    fixed: "Greyed-out settings come from a flag, an environment variable or the config file.",
    name: "Name of this server",
    accent: "Accent colour",
    requirement: "Required sign-in for everyone",
    requirementHint: "People who lack it, you included, must set it up before they can go on.",
    signUp: "Let anyone create an account without an invitation",
    signUpHint: "Strangers could then sign in to every app that is not limited to groups.",
    logo: "Logo",
    image: "Image file",
    imageHint: "PNG, JPEG, WebP or SVG, up to 60 KB. A square one looks best.",
    upload: "Upload",
    removeLogo: "Remove logo",
    config: "Config file",
    configLead:
      "Users, groups, scopes and apps as a file to keep or to start another server from. It holds password hashes.",
    download: "Export",
    mail: "Mail",
    mailOn: (from: string) => `Invitations, address verification and forgotten passwords are mailed from ${from}.`,
    mailOff:
      "Off; invitation and recovery links work without it. Set TEGATA_SMTP_URL and TEGATA_MAIL_FROM to turn it on.",
  },
  ja: {
    fixed: "グレー表示の設定は、フラグ・環境変数・設定ファイルで指定されています。",
    name: "このサーバーの名前",
    accent: "アクセントカラー",
    requirement: "全員に必要なサインイン方法",
    requirementHint: "未設定のユーザーは (あなたも含め)、設定するまで先に進めません。",
    signUp: "招待なしで誰でもアカウントを作成できるようにする",
    signUpHint: "グループで制限していないアプリには、第三者もサインインできるようになります。",
    logo: "ロゴ",
    image: "画像ファイル",
    imageHint: "PNG・JPEG・WebP・SVG (60 KB まで)。正方形の画像が最適です。",
    upload: "アップロード",
    removeLogo: "ロゴを削除",
    config: "設定ファイル",
    configLead:
      "ユーザー・グループ・スコープ・アプリを、保管や別サーバーの起動に使えるファイルにします。パスワードのハッシュを含みます。",
    download: "エクスポート",
    mail: "メール",
    mailOn: (from: string) => `招待・アドレス確認・パスワード再設定のメールを ${from} から送信します。`,
    mailOff:
      "無効です。招待リンクと復旧リンクはメールなしでも使えます。有効にするには TEGATA_SMTP_URL と TEGATA_MAIL_FROM を設定します。",
  },
});

async function settingsPage(call: Call, _who: Visitor, refusal?: Refusal): Promise<Response> {
  const { services } = call;
  const text = settingsText[call.locale];
  const options = await instanceOptions(services);
  const fixed = fixedOptions(services);
  const isFixed = (name: SettingName): boolean => fixed.includes(name);
  const hasLogo = !isFixed("logo") && (await services.store.instance.getLogo()) !== undefined;
  const page = (
    <Frame section="settings">
      {fixed.length > 0 && <Notice>{text.fixed}</Notice>}
      <Panel>
        <Form action={PATH}>
          <div class="columns">
            <Field
              name="name"
              label={text.name}
              value={options.name}
              disabled={isFixed("name")}
              autocomplete="off"
              required
            />
            <Field name="accent" kind="color" label={text.accent} value={options.accent} disabled={isFixed("accent")} />
          </div>
          <RequirementField
            label={text.requirement}
            hint={text.requirementHint}
            value={options.requiredSignIn}
            disabled={isFixed("requiredSignIn")}
          />
          <Checkbox
            name="signUp"
            label={text.signUp}
            hint={text.signUpHint}
            checked={options.signUp}
            disabled={isFixed("signUp")}
          />
          <Submit />
        </Form>
      </Panel>
      <Panel
        title={text.logo}
        actions={hasLogo && <ActionButton action={`${PATH}/logo/remove`} label={text.removeLogo} />}
      >
        <Form action={`${PATH}/logo`} multipart>
          <Field
            name="logo"
            kind="file"
            label={text.image}
            hint={text.imageHint}
            accept="image/png,image/jpeg,image/webp,image/svg+xml"
            disabled={isFixed("logo")}
            required
          />
          <button type="submit" disabled={isFixed("logo")}>
            {text.upload}
          </button>
        </Form>
      </Panel>
      <Panel
        title={text.mail}
        lead={canMail(services) ? text.mailOn(services.settings.mailFrom ?? "") : text.mailOff}
      />
      <Panel
        title={text.config}
        lead={text.configLead}
        actions={<LinkButton href={call.url("/admin/config.yaml")} label={text.download} />}
      />
    </Frame>
  );
  return renderPage(call, page, { refusal });
}

async function save(call: Call, { actor }: Visitor): Promise<Response> {
  const typed = {
    name: call.field("name"),
    accent: call.field("accent"),
    requiredSignIn: call.field("requiredSignIn"),
    signUp: isChecked(call, "signUp"),
  };
  const fixed: string[] = fixedOptions(call.services);
  const changeable = Object.fromEntries(Object.entries(typed).filter(([name]) => !fixed.includes(name)));
  await updateInstanceOptions(call.services, actor, check(InstanceOptionsInput, changeable));
  return done(call, PATH);
}

async function uploadLogo(call: Call, { actor }: Visitor): Promise<Response> {
  await updateLogo(call.services, actor, Buffer.from((await call.files?.get("logo")?.bytes()) ?? []));
  return done(call, PATH);
}

async function removeLogo(call: Call, { actor }: Visitor): Promise<Response> {
  await updateLogo(call.services, actor, undefined);
  return done(call, PATH, "deleted");
}

export const settingsRoutes: Route[] = [
  adminPage(PATH, settingsPage),
  adminForm(PATH, retrying(save, settingsPage)),
  adminForm(`${PATH}/logo`, retrying(uploadLogo, settingsPage)),
  adminForm(`${PATH}/logo/remove`, removeLogo),
];
