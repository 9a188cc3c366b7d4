import type { Library } from '../knowledge.ts';

const props = (components: string, names: string): string[] =>
  components.split(' ').flatMap((component) => names.split(/\s+/).map((name) => `<${component} ${name}>`));

/**
 * Vuetify, Element, Quasar, Naive UI, Ant Design Vue, PrimeVue, BootstrapVue, Buefy, Vant, Nuxt UI, Carbon and
 * Flowbite. A component is named in PascalCase and a prop in camelCase, however the template spells them.
 */
export const vueAndSvelteKits: Library = {
  displays: [
    ...props('*', 'v-tooltip v-b-tooltip v-b-popover v-tippy v-tip use:tooltip use:tippy use:tip element-loading-text'),
    ...props('VBtn VChip VTab VTooltip VAlert VCard VBanner VSnackbar VExpansionPanel VEmptyState', 'text'),
    ...props('VCard VListItem VStepperItem', 'subtitle'),
    ...props(
      'VTextField VTextarea VSelect VAutocomplete VCombobox VFileInput VCheckbox VSwitch QInput QSelect',
      'hint',
    ),
    ...props('VTextField VSelect VAutocomplete VCombobox', 'messages errorMessages noDataText'),
    ...props('VDataTable VDataTableServer', 'noDataText noResultsText itemsPerPageText'),
    ...props('ElTable ElTree BTable', 'emptyText'),
    ...props('ElSwitch', 'activeText inactiveText'),
    ...props('ElDatePicker ElTimePicker', 'startPlaceholder endPlaceholder rangeSeparator'),
    ...props('ElTooltip ElPopover ElPageHeader', 'content'),
    ...props('ElAlert ElEmpty ElStep NEmpty AEmpty AAlert VanEmpty UAlert UFormField BFormGroup', 'description'),
    ...props('ElPopconfirm', 'confirmButtonText cancelButtonText'),
    ...props('ElCard BCard Card Dialog Panel Column TabPanel AccordionTab', 'header'),
    ...props('QItemLabel QExpansionItem QStep', 'caption'),
    ...props('QInput QSelect QField VanField', 'errorMessage'),
    ...props('QTable', 'noDataLabel noResultsLabel rowsPerPageLabel'),
    ...props('NTabPane ATabPane', 'tab'),
    ...props('NModal NPopconfirm', 'positiveText negativeText'),
    ...props('AFormItem UFormField UFormGroup', 'help extra'),
    ...props('BModal', 'okTitle cancelTitle'),
    ...props('BFormGroup', 'invalidFeedback validFeedback'),
    ...props('BField', 'message'),
    ...props('Fieldset', 'legend'),
    ...props('Tag', 'value'),
    ...props('*', 'labelText legendText invalidText iconDescription primaryButtonText secondaryButtonText'),
    '<I18nText pieces>',
    ...['ElMessage', 'Message', '.$message', '.$toast', 'showToast', 'showNotify'].map(
      (name) => `${name}(1,1.message)`,
    ),
    ...['ElMessage', 'Message', '.$message', '.$toast', '.$toasted', 'Toast'].flatMap((name) =>
      ['success', 'error', 'warning', 'info'].map((level) => `${name}.${level}(1,1.message,1.content)`),
    ),
    ...['ElNotification', 'ElNotification.*', '.$notify', '.$notify.*'].map(
      (name) => `${name}(1.title,1.message,1.text)`,
    ),
    ...['ElMessageBox.*', 'MessageBox.*', '.$confirm', '.$alert', '.$prompt'].map(
      (name) => `${name}(1,2,3.confirmButtonText,3.cancelButtonText,3.inputErrorMessage)`,
    ),
    ...['$q.notify', '.$q.notify', 'Notify.create'].map((name) => `${name}(1,1.message,1.caption)`),
    ...['$q.dialog', '.$q.dialog', 'Dialog.create'].map((name) => `${name}(1.title,1.message,1.ok,1.cancel)`),
    '.$bvToast.toast(1,2.title)',
    '.$bvModal.msgBox*(1,2.title,2.okTitle,2.cancelTitle)',
    '.$buefy.toast.open(1,1.message)',
    '.$buefy.dialog.*(1.title,1.message,1.confirmText,1.cancelText)',
    'toast.add(1.summary,1.detail,1.title,1.description)',
    '.$toast.add(1.summary,1.detail)',
    'useHead(1.title)',
    'useSeoMeta(1.title,1.description,1.ogTitle,1.ogDescription)',
  ],
  data: [
    ...props('*', 'itemText itemTitle itemValue itemKey'),
    ...props('QSelect Select Dropdown MultiSelect SelectButton Listbox', 'optionLabel optionValue optionGroupLabel'),
    ...props('BFormSelect BFormRadioGroup BFormCheckboxGroup', 'textField valueField'),
    ...props('NSelect NTree', 'labelField valueField keyField'),
    ...props('ElTableColumn ElFormItem', 'prop'),
    ...props('ElMenuItem ElSubMenu ElSubmenu', 'index'),
    ...props('ElTabPane ElCollapseItem QTab QTabPanel NTabPane RouterView', 'name'),
    ...props('ElDatePicker', 'valueFormat'),
    ...props('Multiselect', 'label trackBy'),
    ...props(
      '*',
      'trueValue falseValue trueLabel falseLabel activeValue inactiveValue v-t v-translate v-mask v-permission',
    ),
    ...props('*', 'labelWidth labelPosition labelClass labelCols labelAlign labelFor labelColor textColor'),
    ...props('I18nT', 'keypath'),
    ...['$router', '.$router', 'router'].flatMap((router) => [`${router}.push`, `${router}.replace`]),
    ...['$store', '.$store', 'store'].flatMap((store) => [`${store}.commit(1)`, `${store}.dispatch(1)`]),
    'navigateTo',
    'goto',
    '.$tc',
    '$tc',
    '$_',
  ],
};
