<video muted x:cached/>;
