import type { Library } from '../knowledge.ts';

/** Props that the common React kits show: MUI, Ant Design, Chakra, React Bootstrap, PatternFly, Mantine, WordPress and React Native. */
export const componentKits: Library = {
  displays: [
    '<* label>', '<* helperText>', '<* tooltip>', '<* accessibilityLabel>', '<* accessibilityHint>', '<* okText>', '<* cancelText>',
    '<* loadingText>', '<* noOptionsText>', '<* subheader>', '<* ariaLabel>', '<ListItemText primary>', '<ListItemText secondary>',
    '<Alert message>', '<Alert description>', '<Snackbar message>', '<Tooltip content>', '<Tabs.TabPane tab>', '<Spin tip>',
    '<Form.Item extra>', 'Alert.alert(1,2)', 'ToastAndroid.show(1)', '.announceForAccessibility(1)',
    'Modal.*(1.title,1.content,1.okText,1.cancelText)',
  ],
  data: [
    '<* testID>', '<* ouiaId>', '<* to>', '<* as>', '<* sx>', '<* style>', '<* htmlFor>', '<* eventKey>', '<* dataIndex>', '<* rowKey>',
    '<*Screen name>', '<*.Screen name>', '<*Slot name>', '<*Fill name>', 'StyleSheet.create', 'classnames', 'classNames', 'clsx', 'cx',
    'cn', 'makeStyles', 'styled', 'css', 'navigation.navigate', 'navigation.push', 'navigate', 'dispatch(1.type)',
    'createSlice(1.name)', 'createAction', 'createAsyncThunk(1)', 'useQuery(1.queryKey)',
  ],
};
