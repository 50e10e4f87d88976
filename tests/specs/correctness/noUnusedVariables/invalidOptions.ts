const { restSibling, ...profile } = user;
const anyKind = profile;
const onlyAsClass = 1;
