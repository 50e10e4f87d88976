button.onclick = () => event.preventDefault();
