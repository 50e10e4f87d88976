if (!!window.fetch) load();
