const create = () => new (Model = load())();
