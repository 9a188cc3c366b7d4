// ISO C, POSIX, glibc and gnulib, with argp, popt and readline.
import { alike, patterns, type CLibrary } from './library.ts';

export const libc: CLibrary = {
  displays: patterns(`
    printf vprintf puts perror psignal(2) herror err(2...) errx(2...) verr(2...) verrx(2...) warn warnx vwarn vwarnx
    error(3...) verror(3...) error_at_line(5...) getpass readline argp_error(2...) argp_failure(4...)
    poptSetOtherOptionHelp(2)
  `),
  logs: patterns(
    'syslog vsyslog openlog assert static_assert _Static_assert __assert_fail sd_journal_* OutputDebugString*',
  ),
  compares: patterns(`
    strcmp strncmp strcasecmp strncasecmp stricmp strnicmp _stricmp strcoll strverscmp memcmp c_strcasecmp c_strncasecmp
    strstr strcasestr strspn(2) strcspn(2) strpbrk(2) fnmatch regcomp regexec bsearch(1,2) lfind(1,2) qsort(1) STREQ
    argmatch XARGMATCH
  `),
  data: patterns(`
    fopen freopen fdopen popen open openat creat opendir stat lstat access unlink remove rename mkdir rmdir chdir chmod
    chown link symlink
    readlink realpath mkstemp mkdtemp system execl execlp execle execv execvp execve getenv secure_getenv setenv putenv
    unsetenv
    scanf fscanf sscanf vsscanf strtok strtok_r strsep getopt getopt_long getopt_long_only getsubopt atoi atol atof
    strtol strtoul strtod
    setlocale textdomain bindtextdomain bind_textdomain_codeset iconv_open strftime strptime dlopen dlsym getpwnam
    getgrnam
    gethostbyname getaddrinfo getservbyname inet_pton inet_addr sendmsg crypt tgetstr tigetstr
    sqlite3_* mysql_* PQ* curl_* xml* lua_* luaL_* json_* cJSON_* dbus_* XInternAtom
  `),
  builds: patterns(
    'strdup xstrdup strndup(1) xstrndup(1) strdupa _strdup xasprintf xvasprintf quote quotearg* basename',
  ),
  ignores: patterns(
    'strlen strnlen mbswidth strchr strrchr memchr strspn(1) strcspn(1) strpbrk(1) mblen mbrlen mbtowc mbrtowc va_end memset',
  ),
  frees: patterns('free realloc(1) xrealloc(1)'),
  formats: patterns(
    'printf(1) err(2) errx(2) warn(1) warnx(1) error(3) error_at_line(5) argp_error(2) argp_failure(4) xasprintf(1)',
  ),
  writers: {
    ...alike('fprintf vfprintf g_fprintf g_vfprintf', { stream: 1, text: 2, isFormat: true }),
    ...alike('fputs fputs_unlocked', { text: 1, stream: 2 }),
    ...alike('fputc putc fputc_unlocked putc_unlocked', { text: 1, isCharacter: true, stream: 2 }),
    ...alike('putchar putchar_unlocked', { text: 1, isCharacter: true }),
    ...alike('fwrite fwrite_unlocked', { text: 1, count: [2, 3], stream: 4 }),
    ...alike('dprintf vdprintf', { descriptor: 1, text: 2, isFormat: true }),
    ...alike('write send sendto SSL_write gnutls_record_send', { descriptor: 1, text: 2, count: [3] }),
    ...alike('sprintf vsprintf g_sprintf', { buffer: 1, text: 2, isFormat: true }),
    ...alike('snprintf vsnprintf _snprintf sprintf_s swprintf vswprintf g_snprintf g_vsnprintf', {
      buffer: 1,
      size: 2,
      text: 3,
      isFormat: true,
    }),
    ...alike('asprintf vasprintf g_vasprintf', { buffer: 1, grows: true, text: 2, isFormat: true }),
    ...alike('strcpy strcat stpcpy g_stpcpy', { buffer: 1, text: 2 }),
    ...alike('strncpy strncat strlcpy strlcat g_strlcpy g_strlcat mbstowcs', { buffer: 1, text: 2, size: 3 }),
    ...alike('memcpy memmove mempcpy', { buffer: 1, text: 2, size: 3, count: [3] }),
  },
  structs: {
    option: 'name has_arg flag val',
    argp_option: 'name key arg! flags doc! group',
    argp: 'options parser args_doc! doc! children help_filter argp_domain',
    argp_child: 'argp flags header! group',
    poptOption: 'longName shortName argInfo arg val descrip! argDescrip!',
  },
};
