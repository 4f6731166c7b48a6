/** Labels that mean something to Mermaid, Markdown or HTML. */
// prettier-ignore
export const AWKWARD_LABELS = [
  'say "hi"', '"quoted"', "it's", '[a] (b) {c} <d>', 'a]', ')', 'end', 'subgraph', 'graph TD',
  '1. x', '2) y', '- item', '+ item', '---', '# title', '> quote', '**bold** _it_ ~~no~~', '`code`',
  '```', 'snake_case', '[link](http://localhost/)', 'www.example.com', 'info@example.com',
  '<b>bold</b>', '<br>', '<!-- note -->', '&amp; &lt; &#35; &nbsp;', '#35; #quot;', 'R&D',
  '$$x^2$$', '$$x$$\nnext', '$$$', 'C:\\new\\table', 'C:\\new\nline', '\\\\server\\share', 'ends\\',
  'one\ntwo', 'one\n\nthree', '\nfirst', 'last\n', 'fa:fa-car', 'fab:fa-github\nicon',
  '%%{init: {"theme": "dark"}}%%', '%% comment', 'direction TB', 'go direction LR now',
  'style a fill:#f00;', 'lifestyle: #1; more', 'classDef x:  #a;', 'a --> b', 'a | b', 'a;b', ':::x',
  '@{ shape: circle }', 'ﬂ°°35¶ß', 'ﬂ°amp¶ß', '  padded  ', 'two  spaces', 'tab\there', '\u00A0nbsp',
  'שלום עולם', 'مرحبا (1)', '\u202Eesrever', '日本語', '👩‍👩‍👧 🇯🇵', 'e\u0301', 'a\u2028b', 'x="y"', '',
];

/** Labels that would run or fetch something if they were taken for markup. */
export const HOSTILE_LABELS = [
  '<img src="http://localhost/pixel" onerror="alert(1)">',
  '<script>alert(2)</script>',
  '<svg onload=alert(3)>\n<iframe src="http://localhost/frame"></iframe>',
  '![x](http://localhost/image)',
  '"]\nclick n0 "javascript:alert(4)"\nn0["',
  '"]@{ img: "http://localhost/shape" }',
  '<style>@import url(http://localhost/sheet)</style>',
  '&lt;img src=x onerror=alert(5)&gt;\n&#60;img src=x&#62;',
  'ﬂ°°60¶ßimg src=http://localhost/placeholder onerror=alert(6)ﬂ°°62¶ß',
];
