import type { Library } from '../knowledge.ts';

/** Backbone, Ext JS and Electron. */
export const frameworks: Library = {
  displays: [
    'Ext.Msg.*(1,2,1.title,1.msg,1.message)', 'Ext.MessageBox.*(1,2,1.title,1.msg,1.message)', 'Ext.toast(1,2)', '.setTitle(1)',
    '.setText(1)', '.setToolTip(1)', '.setTooltip(1)', '.setFieldLabel(1)', '.setLoading(1)', '.markInvalid(1)', '.showErrorBox(1,2)',
    '.showMessageBox*(1.title,1.message,1.detail,1.buttons,1.checkboxLabel,2.title,2.message,2.detail,2.buttons,2.checkboxLabel)',
    '.showOpenDialog*(1.title,1.buttonLabel,2.title,2.buttonLabel)', '.showSaveDialog*(1.title,1.buttonLabel,2.title,2.buttonLabel)',
    'BrowserWindow(1.title)', 'MenuItem(1.label,1.sublabel,1.toolTip)',
  ],
  data: [
    'Ext.define(1)', 'Ext.create(1)', 'Ext.require', 'Ext.getCmp', 'Ext.get', 'Ext.widget(1)', '.fireEvent(1)', '.listenTo(2)',
    '.listenToOnce(2)', '.stopListening(2)', '.navigate', '.route(1,2)', 'ipcMain.*(1)', 'ipcRenderer.*', '.webContents.send',
    'globalShortcut.*(1)',
  ],
};
