// Qt and KDE. A class stands for its constructor. What strings, lists and menus do is in the linker's toolkits/qt.ts.
import { patterns, type CLibrary } from './library.ts';

/** The markers of Qt and KDE, as regular expressions for a name without its class. */
export const QT_MARKERS = String.raw`
  tr trUtf8 translate qtTrId QT_(TR|TRANSLATE|TRID)_(N_)?NOOP\w* (k|kl|x|kx)?i18nd?c?p? I18NC?_NOOP
`;

export const qt: CLibrary = {
  header: /^[<"](Q[A-Z]\w+|Qt\w*(\/[\w.]+)?|q[a-z]+\.h)[>"]$/,
  displays: patterns(`
    QLabel QPushButton QCheckBox QRadioButton QCommandLinkButton QGroupBox QAction QMenu QToolBar QDockWidget
    QMessageBox
    QProgressDialog QStandardItem QListWidgetItem QTreeWidgetItem QTableWidgetItem QGraphicsTextItem
    QGraphicsSimpleTextItem
    QUndoCommand QFileDialog(2,4) QCommandLineOption(2,3)
    QMessageBox::information QMessageBox::warning QMessageBox::critical QMessageBox::question QMessageBox::about
    QInputDialog::get*(2,3) QFileDialog::getOpen*(2,4) QFileDialog::getSave*(2,4) QFileDialog::getExisting*(2)
    QColorDialog::getColor(3) QFontDialog::getFont(4) QToolTip::showText(2) QWhatsThis::showText(2)
    *::setApplicationDisplayName .setApplicationDisplayName KMessageBox::*(2,3)
    .setText .setPlainText .setHtml .setMarkdown .appendPlainText .appendHtml .insertPlainText .setTitle .setSubTitle
    .setWindowTitle
    .setToolTip .setStatusTip .setWhatsThis .setPlaceholderText .setIconText .setAccessibleName
    .setAccessibleDescription
    .setInformativeText .setDetailedText .setLabelText .setButtonText .setCancelButtonText .setOkButtonText
    .setSpecialValueText
    .setPrefix .setSuffix .setDescription .setItemText .setTabText .setTabToolTip .setHeaderLabel .setHeaderLabels
    .setHeaderData
    .setHorizontalHeaderLabels .setVerticalHeaderLabels .setNameFilter .setNameFilters .setErrorString .setValueName
    .addButton .addMenu .addSection .insertSection .addTab .insertTab .addToolBar .addRow .insertRow .addItems
    .insertItems
    .showMessage .drawText .beginMacro .setApplicationDescription .addPositionalArgument(2,3)
  `),
  logs: patterns(`
    qDebug qInfo qWarning qCritical qFatal qCDebug qCInfo qCWarning qCCritical qErrnoWarning Q_ASSERT* Q_CHECK_PTR
    Q_UNREACHABLE* Q_LOGGING_CATEGORY QVERIFY* QCOMPARE* QFAIL QSKIP
  `),
  compares: patterns(`
    qstrcmp qstrncmp qstricmp qstrnicmp QString::compare QString::localeAwareCompare .findText .findData .findItems
    .setCurrentText
    .startsWith .endsWith .indexOf .lastIndexOf .contains .compare .inherits .findChild .findChildren
  `),
  data: patterns(`
    QSettings QFile QSaveFile QFileInfo QDir QTemporaryFile QTemporaryDir QLockFile QLibrary QPluginLoader QUrl
    QUrlQuery QUuid
    QIcon QPixmap QImage QMovie QColor QFont QKeySequence QShortcut QLocale QTimeZone QRegExp QRegularExpression
    QHostAddress
    QByteArray QByteArrayLiteral QDBus* QSqlQuery QSharedMemory QLoggingCategory SIGNAL SLOT Q_CLASSINFO Q_INIT_RESOURCE
    qgetenv qputenv qEnvironmentVariable* qRegisterMetaType qmlRegister*
    QFile::* QDir::* QUrl::* QIcon::* QByteArray::* QProcess::* QStandardPaths::* QTextCodec::* QStyleFactory::*
    QSqlDatabase::*
    QDate::* QTime::* QDateTime::* QKeySequence::* QUuid::* QMetaObject::invokeMethod(2) QDBusMessage::*
    QDesktopServices::*
    *::setApplicationName *::setApplicationVersion *::setOrganization* *::setDesktopFileName
    .setApplicationName .setApplicationVersion .setOrganization* .setDesktopFileName
    .setObjectName .setProperty .property .setStyleSheet .setShortcut .setInputMask .setDisplayFormat .setFamily
    .setStyle
    .value .setValue .beginGroup .beginReadArray .beginWriteArray .registerField .field .setField .setContextProperty(1)
    .setFileName .setPath .setScheme .setHost .filePath .absoluteFilePath .mkpath .mkdir .cd .exists .load
    .setDefaultSuffix
    .addQueryItem .hasQueryItem .queryItemValue .setHeader .setRawHeader .rawHeader .hasFormat .setCodec .setPattern
    .toString
    .writeStartElement .writeEmptyElement .writeTextElement .writeAttribute .writeCharacters .writeNamespace
    .hasAttribute
    .createElement .setAttribute .attribute .firstChildElement .nextSiblingElement .elementsByTagName
    .prepare .bindValue .addBindValue .start .setProgram .setArguments .connectToHost .isSet .addPositionalArgument(1)
  `),
  builds: patterns(`
    QString::from*(1) QString::asprintf QVariant QVariant::fromValue qPrintable qUtf8Printable QDir::toNativeSeparators
  `),
  formats: patterns('QString::asprintf(1)'),
};
