// wxWidgets. A class stands for its constructor.
import { patterns, type CLibrary } from './library.ts';

export const wxwidgets: CLibrary = {
  displays: patterns(`
    wxMessageBox(1,2) wxMessageDialog(2,3) wxLogError wxLogWarning wxLogMessage wxLogStatus wxLogSysError wxFrame(3)
    wxDialog(3) wxButton(3)
    wxStaticText(3) wxStaticBox(3) wxStaticBoxSizer(3) wxCheckBox(3) wxRadioButton(3) wxRadioBox(3) wxToggleButton(3)
    wxMenuItem(3,4)
    wxFileDialog(2) wxDirDialog(2) wxProgressDialog(1,2) wxTextEntryDialog(2,3) wxGetTextFromUser(1,2) wxFileSelector(1)
    .SetLabel .SetTitle .SetToolTip .SetStatusText .SetHelpText .SetHint .AppendCheckItem .AppendRadioItem
    .AppendSubMenu .AddPage .AddTool
    .InsertColumn .AppendColumn wxMenu.Append wxMenuBar.Append wxChoice.Append
  `),
  logs: patterns('wxLogDebug wxLogTrace wxLogVerbose wxASSERT* wxFAIL* wxCHECK*'),
  data: patterns('wxConfig.* wxConfigBase.* wxFileConfig.* wxFileName wxFont wxColour wxBitmap wxIcon XRCID XRCCTRL'),
  builds: patterns('wxString::Format wxString::FromUTF8'),
};
