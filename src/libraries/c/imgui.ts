// Dear ImGui. The linker's toolkits/imgui.ts deals with labels that are ids as well.
import { patterns, type CLibrary } from './library.ts';

/** The functions whose first argument is shown, and is the id of the widget too. */
export const LABELLED = `
  Begin BeginPopupModal BeginMenu MenuItem BeginTabItem TabItemButton BeginCombo Combo BeginListBox ListBox Button
  SmallButton
  Checkbox CheckboxFlags RadioButton Selectable CollapsingHeader TreeNode TreeNodeEx TextLink TextLinkOpenURL
  TableSetupColumn
  TableHeader PlotLines PlotHistogram Input* Slider* VSlider* Drag* ColorEdit* ColorPicker*
`;
/** Those that find a window, a popup or a tab by its label. */
export const FINDERS = `
  OpenPopup OpenPopupOnItemClick IsPopupOpen SetWindowFocus SetWindowPos SetWindowSize SetWindowCollapsed
  FindWindowByName
  DockBuilderDockWindow SetTabItemClosed GetID
`;

const inNamespace = (block: string): string[] => patterns(block).map((pattern) => `ImGui::${pattern}`);

export const imgui: CLibrary = {
  displays: [
    ...inNamespace(LABELLED).map((name) => `${name}(1)`),
    ...inNamespace(`
      Text TextV TextUnformatted(1) TextColored(2...) TextDisabled TextWrapped BulletText LabelText SeparatorText
      SetTooltip
      SetItemTooltip Value(1) ProgressBar(3) BeginCombo(2) InputTextWithHint(2) TreeNode(2...) TreeNodeEx(3...) Combo(3)
      ListBox(3)
    `),
    'ImDrawList.AddText',
  ],
  logs: inNamespace('LogText DebugLog').concat(patterns('IM_ASSERT* IMGUI_DEBUG_*')),
  compares: inNamespace(FINDERS),
  data: inNamespace(`
    PushID BeginChild BeginPopup BeginPopupContext* BeginTable BeginTabBar InvisibleButton ArrowButton ImageButton
    ColorButton Columns
    SetDragDropPayload AcceptDragDropPayload LoadIniSettings* SaveIniSettings* TreePush SetClipboardText
  `),
  ignores: inNamespace('CalcTextSize'),
  formats: inNamespace(`
    Text(1) TextColored(2) TextDisabled(1) TextWrapped(1) BulletText(1) LabelText(2) SetTooltip(1) SetItemTooltip(1)
  `),
};
