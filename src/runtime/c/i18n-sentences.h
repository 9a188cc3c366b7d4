/* Whole sentences for C++, with {0} to {3} for the values. It needs no header of the C++ library.
     stream << i18n_format(_("Moved {0} to {1}"), file, folder)
     i18n_make<std::string>(_("Moved {0} to {1}"), file, folder) */
#ifdef __cplusplus
extern "C++" {
struct i18n_nothing {};

template <class Stream> struct i18n_to_stream {
  Stream &stream;
  void words(const char *start, const char *end) { stream.write(start, end - start); }
  template <class Value> void value(const Value &given) { stream << given; }
  void value(i18n_nothing) {}
};

template <class String> struct i18n_to_string {
  String string;
  void words(const char *start, const char *end) { string.append(start, end); }
  template <class Value> void value(const Value &given) { string += given; }
  void value(i18n_nothing) {}
};

template <class First, class Second = i18n_nothing, class Third = i18n_nothing, class Fourth = i18n_nothing> struct i18n_sentence {
  const char *text;
  First first;
  Second second;
  Third third;
  Fourth fourth;

  template <class Output> void put(Output &output) const
  {
    const char *start = text, *at = text;
    for (int next = 0; *at; at++) {
      const bool is_doubled = (*at == '{' || *at == '}') && at[1] == *at;
      if (!is_doubled && *at != '{') continue;
      output.words(start, at++);
      if (is_doubled) { start = at; continue; }
      const int position = *at >= '0' && *at <= '9' ? *at - '0' : next++;
      if (position == 0) output.value(first);
      if (position == 1) output.value(second);
      if (position == 2) output.value(third);
      if (position == 3) output.value(fourth);
      while (*at && *at != '}') at++;
      if (!*at) return;
      start = at + 1;
    }
    output.words(start, at);
  }

  template <class Stream> friend Stream &operator<<(Stream &stream, const i18n_sentence &sentence)
  {
    i18n_to_stream<Stream> output = { stream };
    sentence.put(output);
    return stream;
  }
};

template <class First>
i18n_sentence<First> i18n_format(const char *text, First first)
{ const i18n_sentence<First> sentence = { text, first, i18n_nothing(), i18n_nothing(), i18n_nothing() }; return sentence; }
template <class String, class First>
String i18n_make(const char *text, First first)
{ i18n_to_string<String> output; i18n_format(text, first).put(output); return output.string; }

template <class First, class Second>
i18n_sentence<First, Second> i18n_format(const char *text, First first, Second second)
{ const i18n_sentence<First, Second> sentence = { text, first, second, i18n_nothing(), i18n_nothing() }; return sentence; }
template <class String, class First, class Second>
String i18n_make(const char *text, First first, Second second)
{ i18n_to_string<String> output; i18n_format(text, first, second).put(output); return output.string; }

template <class First, class Second, class Third>
i18n_sentence<First, Second, Third> i18n_format(const char *text, First first, Second second, Third third)
{ const i18n_sentence<First, Second, Third> sentence = { text, first, second, third, i18n_nothing() }; return sentence; }
template <class String, class First, class Second, class Third>
String i18n_make(const char *text, First first, Second second, Third third)
{ i18n_to_string<String> output; i18n_format(text, first, second, third).put(output); return output.string; }

template <class First, class Second, class Third, class Fourth>
i18n_sentence<First, Second, Third, Fourth> i18n_format(const char *text, First first, Second second, Third third, Fourth fourth)
{ const i18n_sentence<First, Second, Third, Fourth> sentence = { text, first, second, third, fourth }; return sentence; }
template <class String, class First, class Second, class Third, class Fourth>
String i18n_make(const char *text, First first, Second second, Third third, Fourth fourth)
{ i18n_to_string<String> output; i18n_format(text, first, second, third, fourth).put(output); return output.string; }
}
#endif
