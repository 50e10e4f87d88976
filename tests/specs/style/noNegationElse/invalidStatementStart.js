!{ wouldOpenABlock: true }[key] ? hide() : show();
!{ keepsItsNegation: true }[key] !== isHidden ? hide() : show();
if (!{ insideParentheses: true }[key]) hide(); else show();
