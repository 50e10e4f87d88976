// should not generate diagnostics
const top = largest(...scores);
list.push.apply(other, extra);
noList.apply(null);
threeArguments.apply(null, scores, extra);
spreadList.apply(null, ...lists);
ownReceiver.apply(context, scores);
(calleeHiddenByParentheses.apply)(null, scores);
receiverHiddenByParentheses.apply((null), scores);
(list.methodHiddenByParentheses).apply(list, scores);
list.push.apply(this, extra);
