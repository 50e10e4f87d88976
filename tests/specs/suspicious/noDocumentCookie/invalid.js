document.cookie = `theme=${theme}`;
const page = window.document;
page["cookie"] += "; secure";
