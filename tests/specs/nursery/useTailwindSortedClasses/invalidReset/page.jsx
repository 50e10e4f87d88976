<i class="bg-sea p-1 bg-white sm:flex" />;
