import { defineText } from "../../../locale.ts";

export const groupText = defineText({
  en: {
    lead: "Groups decide who may use which app. Apps also see them, with the groups scope.",
    search: "Find a group",
    none: "No groups yet",
    noneHint: "Try one called family or team, then allow only that group on an app's page.",
    add: "New group",
    create: "Create group",
    count: (count: number, more: boolean) => (count === 1 ? "1 member" : `${count}${more ? "+" : ""} members`),
    members: "Members",
    noMembers: "No members yet",
    addMember: "Add member",
    disable: "Disabled: membership counts for nothing",
    delete: "Delete this group",
    deleteWarning: "Its members leave it. An app that allows only this group then allows nobody.",
  },
  ja: {
    lead: "グループで、誰がどのアプリを使えるかを決めます。groups スコープでアプリにも渡されます。",
    search: "グループを探す",
    none: "グループはまだありません",
    noneHint: "family や team などのグループを作り、アプリのページでそのグループだけを許可してみてください。",
    add: "新しいグループ",
    create: "グループを作成",
    count: (count: number, more: boolean) => `メンバー ${count} 人${more ? "以上" : ""}`,
    members: "メンバー",
    noMembers: "メンバーはまだいません",
    addMember: "メンバーを追加",
    disable: "無効にする (所属していないものとして扱います)",
    delete: "このグループを削除",
    deleteWarning: "全メンバーが脱退します。このグループだけを許可しているアプリは、誰も使えなくなります。",
  },
});
