import type { Library } from '../knowledge.ts';

/**
 * Toasts and dialogs: react-toastify, react-hot-toast, sonner, toastr, notistack, SweetAlert, Bootbox, Ant Design,
 * Angular Material and WordPress.
 */
export const toasts: Library = {
  displays: [
    'toast(1,1.title,1.description,2.description)',
    'toast.success(1)',
    'toast.error(1)',
    'toast.info(1)',
    'toast.warn(1)',
    'toast.warning(1)',
    'toast.loading(1)',
    'toastr.*(1,2)',
    'enqueueSnackbar(1)',
    '.snackBar.open(1,2)',
    'swal(1,2,1.title,1.text)',
    'Swal.fire(1,2,1.title,1.text,1.confirmButtonText,1.cancelButtonText)',
    'bootbox.*(1,1.title,1.message)',
    'alertify.*(1)',
    'message.success(1)',
    'message.error(1)',
    'message.info(1)',
    'message.warning(1)',
    'notification.*(1.message,1.description)',
    'notifications.show(1.title,1.message)',
    'createNotice(2)',
    '.createNotice(2)',
    'createSuccessNotice(1)',
    'createInfoNotice(1)',
    'createWarningNotice(1)',
    'createErrorNotice(1)',
    '.createSuccessNotice(1)',
    '.createInfoNotice(1)',
    '.createWarningNotice(1)',
    '.createErrorNotice(1)',
    'speak(1)',
    '.a11y.speak(1)',
  ],
  data: ['swal(3)', 'Swal.fire(3)'],
};
