/* With -DI18N_CLIENT_LANGUAGES for the whole program, each thread can switch languages, as a server does for each client:
     const struct i18n_catalog *finnish = i18n_language("fi"), *before = i18n_use(finnish); ... i18n_use(before);
   or in C++: i18n_scope scope(finnish);
   libintl would need a system locale for each language, so the catalogs are read here. It takes GCC or Clang. */
#ifdef I18N_CLIENT_LANGUAGES
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct i18n_span { const char *start, *end; };
struct i18n_entry { struct i18n_span key, forms; };
struct i18n_catalog { struct i18n_catalog *next; struct i18n_entry *entries; size_t count; char name[32]; };
struct i18n_file { unsigned char *bytes; size_t size; int is_damaged; };

/* Weak, so that all files of the program share them. */
__attribute__((__weak__)) __thread const struct i18n_catalog *i18n_in_use;
__attribute__((__weak__)) struct i18n_catalog *i18n_loaded, i18n_english;

I18N_FUNCTION size_t i18n_word(struct i18n_file *file, size_t at)
{
  size_t word = 0, byte;
  if (at + 4 > file->size) file->is_damaged = 1;
  else for (byte = 0; byte < 4; byte++) word = word << 8 | file->bytes[at + (file->bytes[0] == 0x95 ? byte : 3 - byte)];
  return word;
}

I18N_FUNCTION struct i18n_span i18n_bytes(struct i18n_file *file, size_t at, size_t length)
{
  struct i18n_span text;
  const void *bytes = file->bytes;
  if (at > file->size || length > file->size - at) file->is_damaged = 1, at = length = 0;
  text.start = I18N_CAST(const char *, bytes) + at;
  text.end = text.start + length;
  return text;
}

I18N_FUNCTION struct i18n_span i18n_string(struct i18n_file *file, size_t row)
{
  return i18n_bytes(file, i18n_word(file, row + 4), i18n_word(file, row));
}

/* A message with a macro such as PRIu64 is stored in pieces. */
I18N_FUNCTION struct i18n_span i18n_assemble(struct i18n_file *file, size_t row)
{
#define I18N_SIZES(bits) #bits, PRId##bits, "LEAST" #bits, PRIdLEAST##bits, "FAST" #bits, PRIdFAST##bits
  static const char *const sizes[] = { I18N_SIZES(8), I18N_SIZES(16), I18N_SIZES(32), I18N_SIZES(64), "MAX", PRIdMAX, "PTR", PRIdPTR };
  size_t from = i18n_word(file, row), length = 0, size;
  char *whole = NULL;
  struct i18n_span text;
  for (row += 4; !file->is_damaged; row += 8) {
    size_t count = i18n_word(file, row), macro = i18n_word(file, row + 4);
    char *longer;
    text = i18n_bytes(file, from, count);
    longer = file->is_damaged ? NULL : I18N_CAST(char *, realloc(whole, length + count + 8));
    if (!longer) break;
    memcpy((whole = longer) + length, text.start, count);
    from += count;
    whole[length += count] = '\0';
    if (macro == 0xffffffff) return text.start = whole, text.end = whole + length, text;
    text = i18n_string(file, i18n_word(file, 32) + 8 * macro);
    for (size = 0; size < sizeof sizes / sizeof *sizes && strlen(text.start) > 4; size += 2) {
      if (strcmp(text.start + 4, sizes[size]) != 0) continue;
      length += strlen(strcpy(whole + length, sizes[size + 1]));
      whole[length - 1] = text.start[3];
    }
  }
  free(whole);
  file->is_damaged = 1;
  return i18n_bytes(file, 0, 0);
}

I18N_FUNCTION int i18n_order(const void *a, const void *b)
{
  return strcmp(I18N_CAST(const struct i18n_entry *, a)->key.start, I18N_CAST(const struct i18n_entry *, b)->key.start);
}

/* Gives NULL if the file is missing or damaged. */
I18N_FUNCTION struct i18n_catalog *i18n_read(const char *path)
{
  struct i18n_file file = { NULL, 0, 0 };
  struct i18n_catalog *catalog = NULL;
  size_t plain = 0, pieced = 0, at;
  FILE *stream = fopen(path, "rb");
  long size = stream && fseek(stream, 0, SEEK_END) == 0 ? ftell(stream) : 0;
  if (size > 0 && fseek(stream, 0, SEEK_SET) == 0) file.bytes = I18N_CAST(unsigned char *, calloc(I18N_CAST(size_t, size) + 1, 1));
  if (file.bytes) file.size = fread(file.bytes, 1, I18N_CAST(size_t, size), stream);
  if (stream) fclose(stream);
  if (i18n_word(&file, 0) == 0x950412de) plain = i18n_word(&file, 8), pieced = i18n_word(&file, 4) & 1 ? i18n_word(&file, 36) : 0;
  if (plain > 0 && plain < file.size && pieced < file.size) catalog = I18N_CAST(struct i18n_catalog *, calloc(1, sizeof *catalog));
  if (catalog) catalog->entries = I18N_CAST(struct i18n_entry *, calloc(plain + pieced, sizeof *catalog->entries));
  if (catalog && catalog->entries) {
    struct i18n_entry *entry = catalog->entries;
    for (at = 0; at < plain; at++, entry++)
      entry->key = i18n_string(&file, i18n_word(&file, 12) + 8 * at), entry->forms = i18n_string(&file, i18n_word(&file, 16) + 8 * at);
    for (at = 0; at < pieced; at++, entry++) {
      entry->key = i18n_assemble(&file, i18n_word(&file, i18n_word(&file, 40) + 4 * at));
      entry->forms = i18n_assemble(&file, i18n_word(&file, i18n_word(&file, 44) + 4 * at));
    }
    qsort(catalog->entries, catalog->count = plain + pieced, sizeof *entry, i18n_order);
    if (!file.is_damaged) return catalog;
    free(catalog->entries);
  }
  free(catalog);
  free(file.bytes);
  return NULL;
}

/* The catalog for a name such as "pt_BR" or "pt-BR", or else for "pt", or else English. A client may choose the name. */
I18N_FUNCTION const struct i18n_catalog *i18n_language(const char *wanted)
{
  struct i18n_catalog *catalog;
  char name[sizeof catalog->name], path[4096], *last;
  const char *folder = bindtextdomain(GETTEXT_PACKAGE, NULL);
  size_t length = wanted ? strspn(wanted, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-@") : 0;
  if (!folder || length == 0 || length >= sizeof name) return &i18n_english;
  if (strlen(folder) + sizeof name + strlen(GETTEXT_PACKAGE) + 20 > sizeof path) return &i18n_english;
  for (name[length] = '\0'; length-- > 0;) name[length] = wanted[length] == '-' ? '_' : wanted[length];
  for (;; *last = '\0') {
    for (catalog = __atomic_load_n(&i18n_loaded, __ATOMIC_ACQUIRE); catalog; catalog = catalog->next)
      if (strcmp(catalog->name, name) == 0) return catalog;
    strcat(strcat(strcat(strcat(strcat(strcpy(path, folder), "/"), name), "/LC_MESSAGES/"), GETTEXT_PACKAGE), ".mo");
    if ((catalog = i18n_read(path)) != NULL) break;
    if (!(last = strrchr(name, '@')) && !(last = strrchr(name, '_'))) return &i18n_english;
  }
  strcpy(catalog->name, name);
  while (!__atomic_compare_exchange_n(&i18n_loaded, &catalog->next, catalog, 0, __ATOMIC_RELEASE, __ATOMIC_RELAXED)) continue;
  return catalog;
}

/* Sets the language of this thread, and gives the one before. NULL is the language of the process. */
I18N_FUNCTION const struct i18n_catalog *i18n_use(const struct i18n_catalog *catalog)
{
  const struct i18n_catalog *before = i18n_in_use;
  i18n_in_use = catalog;
  return before;
}

/* Works out the Plural-Forms expression at *at, as far as its operators rank above least. */
I18N_FUNCTION unsigned long i18n_evaluate(const char **at, unsigned long n, char least)
{
  static const char operators[][4] = { "1?", "2||", "3&&", "4==", "4!=", "5<=", "5>=", "5<", "5>", "6+", "6-", "7*", "7/", "7%", "0" };
  unsigned long left = 0, right;
  const char *found;
  *at += strspn(*at, " ");
  if (**at == 'n') ++*at, left = n;
  else if (**at == '!') ++*at, left = !i18n_evaluate(at, n, '7');
  else if (**at == '(') ++*at, left = i18n_evaluate(at, n, '0'), *at += **at == ')';
  else while (**at >= '0' && **at <= '9') left = left * 10 + I18N_CAST(unsigned long, *(*at)++ - '0');
  for (;;) {
    size_t which = 0;
    *at += strspn(*at, " ");
    while (strncmp(*at, operators[which] + 1, strlen(operators[which] + 1)) != 0) which++;
    if (*(found = operators[which]) <= least) return left;
    *at += strlen(found + 1);
    right = i18n_evaluate(at, n, which == 0 ? '0' : *found);
    switch (found[1]) {
    case '?': *at += **at == ':', n = i18n_evaluate(at, n, '0'); return left ? right : n;
    case '|': left = left || right; break;
    case '&': left = left && right; break;
    case '=': left = left == right; break;
    case '!': left = left != right; break;
    case '<': left = left < right || (found[2] && left == right); break;
    case '>': left = left > right || (found[2] && left == right); break;
    case '+': left += right; break;
    case '-': left -= right; break;
    case '*': left *= right; break;
    default: left = !right ? 0 : found[1] == '/' ? left / right : left % right;
    }
  }
}

/* Without many, it is no plural. */
I18N_FUNCTION I18N_FORMAT(2) I18N_FORMAT(3) char *i18n_find(const char *domain, const char *one, const char *many, unsigned long n)
{
  const struct i18n_catalog *catalog = i18n_in_use;
  const struct i18n_entry *found = NULL;
  struct i18n_entry sought;
  const char *form, *rule;
  if (!catalog || !one || (domain && strcmp(domain, GETTEXT_PACKAGE) != 0)) return many ? dngettext(domain, one, many, n) : dgettext(domain, one);
  sought.key.start = one;
  if (catalog->count) found = I18N_CAST(const struct i18n_entry *, bsearch(&sought, catalog->entries, catalog->count, sizeof sought, i18n_order));
  if (!found) return i18n_same(many && n != 1 ? many : one);
  rule = many ? strstr(catalog->entries->forms.start, "plural=") : NULL;
  if (rule) rule += 7;
  n = rule ? i18n_evaluate(&rule, n, '0') : many && n != 1;
  for (form = found->forms.start; n > 0 && form < found->forms.end; n--) form += strlen(form) + 1;
  return i18n_same(form < found->forms.end ? form : found->forms.start);
}

I18N_FUNCTION I18N_FORMAT(2) char *i18n_find_text(const char *domain, const char *text) { return i18n_find(domain, text, NULL, 1); }

#undef dgettext
#undef dngettext
#define dgettext(domain, text) i18n_find_text(domain, text)
#define dngettext(domain, one, many, n) i18n_find(domain, one, many, n)

#ifdef __cplusplus
class i18n_scope {
  const i18n_catalog *before;
  i18n_scope(const i18n_scope &);
  void operator=(const i18n_scope &);
public:
  explicit i18n_scope(const i18n_catalog *catalog) : before(i18n_in_use) { i18n_in_use = catalog; }
  ~i18n_scope() { i18n_in_use = before; }
};
#endif
#endif
