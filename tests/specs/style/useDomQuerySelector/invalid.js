const form = document.getElementById("login");
form.getElementsByClassName(`field wide`);
form.getElementsByName("user");
form.getElementsByTagName(tag);
form.getElementById("a.b");
