interface Page<> { title: string }
