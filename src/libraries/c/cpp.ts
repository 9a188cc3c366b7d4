// The C++ standard library, {fmt}, Boost.Format and the common loggers. Strings, streams and containers are in the
// linker.
import { patterns, type CLibrary } from './library.ts';

export const cpp: CLibrary = {
  logs: patterns(
    'spdlog::* SPDLOG_* BOOST_LOG* BOOST_ASSERT* LOG4CXX_* LOG4CPLUS_* LOG VLOG DLOG CHECK DCHECK qDebug qInfo qWarning qCritical qFatal',
  ),
  compares: patterns(`
    std::find std::count std::sort std::stable_sort std::binary_search std::lower_bound std::equal std::remove
    boost::*equals boost::starts_with boost::ends_with boost::contains
  `),
  // Qt's tr() is another way to translate.
  data: patterns(
    'std::stoi std::stol std::stod std::regex* std::locale std::put_time std::get_time filesystem::* fs::* .open tr *::tr *::translate',
  ),
  builds: patterns(
    'i18n_format i18n_make boost::format boost::str fmt::sprintf Glib::ustring::compose ustring::compose ustring::format ustring::sprintf Markup::escape_text',
  ),
};
