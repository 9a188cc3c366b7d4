/* Translates by default. Build with -DENABLE_NLS=0 to make every marker return its text, and with
   -DLOCALEDIR='"..."' and -DGETTEXT_PACKAGE='"..."' to say where the catalogs are and what they are called.
   You may edit this file. `gettextify runtime` upgrades it, and stops if that would lose your edits. */
#ifndef GETTEXTIFY_I18N_H
#define GETTEXTIFY_I18N_H

/* KEPT_NAMES_START */
#ifndef GETTEXT_PACKAGE
# define GETTEXT_PACKAGE "PACKAGE_NAME"
#endif
/* Not a relative path: a catalog holds format strings, so it must not come from wherever the program is started. */
#ifndef LOCALEDIR
# define LOCALEDIR "/usr/local/share/locale"
# define I18N_DEFAULT_LOCALEDIR
#endif

/* An ENABLE_NLS that is defined as nothing counts as 1. A system without libintl builds in English. */
#if !defined ENABLE_NLS && defined __has_include
# if __has_include(<libintl.h>)
#  define I18N_ENABLED 1
# else
#  define I18N_ENABLED 0
# endif
#elif !defined ENABLE_NLS
# define I18N_ENABLED 1
#elif 0 - ENABLE_NLS - 1 == -1
# define I18N_ENABLED 0
#else
# define I18N_ENABLED 1
#endif

#include <locale.h>
#include <stddef.h>
/* Even when disabled: the C++ library includes it, which must not happen after the macros below. */
#if I18N_ENABLED || defined __GLIBC__
# include <libintl.h>
#endif

#if defined __GNUC__
/* Inlined, the test for NULL would make the compiler warn of a null argument to printf. */
# define I18N_FUNCTION static __attribute__((__unused__, __noinline__))
# define I18N_FORMAT(n) __attribute__((__format_arg__(n)))
/* Old programs define names that <string.h> and <stdlib.h> declare. */
# define I18N_LIBC(name) __builtin_##name
#else
# include <stdlib.h>
# include <string.h>
# define I18N_FUNCTION static
# define I18N_FORMAT(n)
# define I18N_LIBC(name) name
#endif

#ifdef __cplusplus
extern "C++" {
template <class Number> inline unsigned long i18n_count(Number n) { return static_cast<unsigned long>(n); }
}
# define I18N_CAST(type, value) static_cast<type>(value)
#else
# define i18n_count(n) ((unsigned long) (n))
# define I18N_CAST(type, value) ((type) (value))
#endif

/* The markers return char *, as gettext does, so they fit wherever a literal did. */
I18N_FUNCTION I18N_FORMAT(1) char *i18n_same(const char *text)
{
  union { const char *in; char *out; } pointer;
  pointer.in = text;
  return pointer.out;
}

#if !I18N_ENABLED
I18N_FUNCTION I18N_FORMAT(2) char *i18n_disabled(const char *domain, const char *text, int category)
{
  (void) domain;
  (void) category;
  return i18n_same(text);
}

I18N_FUNCTION I18N_FORMAT(2) I18N_FORMAT(3)
char *i18n_disabled_plural(const char *domain, const char *one, const char *many, unsigned long n)
{
  (void) domain;
  return i18n_same(n == 1 ? one : many);
}

# undef dgettext
# undef dcgettext
# undef dngettext
# undef textdomain
# undef bindtextdomain
# undef bind_textdomain_codeset
# define dgettext(domain, text) i18n_disabled(domain, text, 0)
# define dcgettext(domain, text, category) i18n_disabled(domain, text, category)
# define dngettext(domain, one, many, n) i18n_disabled_plural(domain, one, many, i18n_count(n))
# define textdomain(domain) i18n_same(domain)
# define bindtextdomain(domain, directory) i18n_disabled(domain, directory, 0)
# define bind_textdomain_codeset(domain, codeset) i18n_disabled(domain, codeset, 0)
/* Windows has it only from libintl. */
# ifndef LC_MESSAGES
#  define LC_MESSAGES LC_MONETARY
# endif
#endif

#include "i18n-clients.h"

#include "i18n-sentences.h"

/* gettext would give the catalog's header for "". */
I18N_FUNCTION I18N_FORMAT(2) char *i18n_text(const char *domain, const char *text)
{
  return text && *text ? dgettext(domain, text) : i18n_same(text);
}

/* Looks up the first length bytes of context, \004, and one. Without many, it is no plural. */
I18N_FUNCTION char *i18n_join(const char *domain, const char *context, size_t length, const char *one, const char *many, unsigned long n)
{
  char buffer[512];
  size_t size = length + I18N_LIBC(strlen)(one) + 2;
  char *key = size <= sizeof buffer ? buffer : I18N_CAST(char *, I18N_LIBC(malloc)(size));
  const char *found = many && n != 1 ? many : one;
  if (key) {
    const char *translation;
    I18N_LIBC(memcpy)(key, context, length);
    key[length] = '\004';
    I18N_LIBC(memcpy)(key + length + 1, one, size - length - 1);
    translation = many ? dngettext(domain, key, many, n) : dgettext(domain, key);
    if (translation != key) found = translation;
    if (key != buffer) I18N_LIBC(free)(key);
  }
  return i18n_same(found);
}

I18N_FUNCTION I18N_FORMAT(3) char *i18n_context(const char *domain, const char *context, const char *text)
{
  return text && *text ? i18n_join(domain, context, I18N_LIBC(strlen)(context), text, NULL, 1) : i18n_same(text);
}

I18N_FUNCTION I18N_FORMAT(3) I18N_FORMAT(4)
char *i18n_context_plural(const char *domain, const char *context, const char *one, const char *many, unsigned long n)
{
  return i18n_join(domain, context, I18N_LIBC(strlen)(context), one, many, n);
}

/* Translates "context|text". The context is never shown, even if a translator has kept it. */
I18N_FUNCTION I18N_FORMAT(2) char *i18n_prefixed(const char *domain, const char *text)
{
  const char *found = i18n_text(domain, text);
  size_t length = 0;
  if (!text) return i18n_same(text);
  while (text[length] && text[length] != '|') length++;
  if (!text[length]) return i18n_same(found);
  if (found == text) found = i18n_join(domain, text, length, text + length + 1, NULL, 1);
  return i18n_same(I18N_LIBC(strncmp)(found, text, length + 1) == 0 ? found + length + 1 : found);
}

/* Tries a domain, then the application's. */
I18N_FUNCTION I18N_FORMAT(2) char *i18n_either(const char *domain, const char *text)
{
  char *found = i18n_text(domain, text);
  return found != text ? found : i18n_text(NULL, text);
}

#if VARIANT_LIBRARY
/* With -DI18N_FOLLOW_APPLICATION, the library stays untranslated when the application has no catalog
   for the locale, as with GLib's g_dgettext. */
#if defined I18N_FOLLOW_APPLICATION && I18N_ENABLED
I18N_FUNCTION const char *i18n_domain(void)
{
  const char *application = textdomain(NULL);
  const char *locale = setlocale(LC_MESSAGES, NULL);
  if (!application || !locale || I18N_LIBC(strcmp)(application, "messages") == 0) return GETTEXT_PACKAGE;
  if (I18N_LIBC(strncmp)(locale, "en_", 3) == 0 || *dgettext(application, "")) return GETTEXT_PACKAGE;
  return application;
}
# define I18N_DOMAIN i18n_domain()
#else
# define I18N_DOMAIN GETTEXT_PACKAGE
#endif

/* A library has no main() to say where its catalogs are. An application that has said so is not overruled. */
#if I18N_ENABLED && defined __GNUC__ && !defined I18N_DEFAULT_LOCALEDIR
static __attribute__((__constructor__)) void i18n_bind(void)
{
  const char *bound = bindtextdomain(GETTEXT_PACKAGE, NULL), *unbound = bindtextdomain("no such domain", NULL);
  if (bound && unbound && I18N_LIBC(strcmp)(bound, unbound) != 0) return;
  bindtextdomain(GETTEXT_PACKAGE, LOCALEDIR);
  bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
}
#endif
#else /* VARIANT_LIBRARY */
#define I18N_DOMAIN NULL
#endif /* VARIANT_LIBRARY */

#undef _
#undef N_
#undef gettext
#undef ngettext
#define _(text) i18n_text(I18N_DOMAIN, text)
#define N_(text) text
#define gettext(text) dgettext(I18N_DOMAIN, text)
#define ngettext(one, many, n) dngettext(I18N_DOMAIN, one, many, i18n_count(n))
#ifndef gettext_noop
# define gettext_noop(text) text
#endif
#ifndef C_
# define C_(context, text) i18n_context(I18N_DOMAIN, context, text)
#endif
#ifndef NC_
# define NC_(context, text) text
#endif
#ifndef Q_
# define Q_(text) i18n_prefixed(I18N_DOMAIN, text)
#endif
#ifndef D_
# define D_(text) i18n_text(NULL, text)
#endif
#ifndef L_
# define L_(text) i18n_either(I18N_DOMAIN, text)
#endif
#ifndef pgettext
# define pgettext(context, text) i18n_context(I18N_DOMAIN, context, text)
#endif
#ifndef npgettext
# define npgettext(context, one, many, n) i18n_context_plural(I18N_DOMAIN, context, one, many, i18n_count(n))
#endif
#ifndef dpgettext
# define dpgettext(domain, context, text) i18n_context(domain, context, text)
#endif
#ifndef dnpgettext
# define dnpgettext(domain, context, one, many, n) i18n_context_plural(domain, context, one, many, i18n_count(n))
#endif
/* CONFIGURED_MARKERS */
/* KEPT_NAMES_END */

#endif
