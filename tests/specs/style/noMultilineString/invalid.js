const notice = "closed \
today";
