lockfileVersion: '9.0'

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

importers:

  .:
    dependencies:
      biome-2.2:
        specifier: npm:@biomejs/biome@2.2.7
        version: '@biomejs/biome@2.2.7'
      biome-2.3:
        specifier: npm:@biomejs/biome@2.3.15
        version: '@biomejs/biome@2.3.15'
      biome-2.4:
        specifier: npm:@biomejs/biome@2.4.0
        version: '@biomejs/biome@2.4.0'
      biome-2.5:
        specifier: npm:@biomejs/biome@2.5.15
        version: '@biomejs/biome@2.5.15'

packages:

  '@biomejs/biome@2.2.7':
    resolution: {integrity: sha512-1a8j0UP1vXVUf3UzMZEJ/zS2VgAG6wU6Cuh/I764sUGI+MCnJs/9WaojHYBDCxCMLTgU60/WqnYof85emXmSBA==}
    engines: {node: '>=14.21.3'}
    hasBin: true

  '@biomejs/biome@2.3.15':
    resolution: {integrity: sha512-u+jlPBAU2B45LDkjjNNYpc1PvqrM/co4loNommS9/sl9oSxsAQKsNZejYuUztvToB5oXi1tN/e62iNd6ESiY3g==}
    engines: {node: '>=14.21.3'}
    hasBin: true

  '@biomejs/biome@2.4.0':
    resolution: {integrity: sha512-iluT61cORUDIC5i/y42ljyQraCemmmcgbMLLCnYO+yh+2hjTmcMFcwY8G0zTzWCsPb3t3AyKc+0t/VuhPZULUg==}
    engines: {node: '>=14.21.3'}
    hasBin: true

  '@biomejs/biome@2.5.15':
    resolution: {integrity: sha512-WZTW4slm/pdkh92K6t/3aEN++44JD1PQ7squ7RCMLI1flHGl43DVOIGXvCjHiZgBMO1V4uYxoFNtqrIA4qGuIQ==}
    engines: {node: '>=14.21.3'}
    hasBin: true

  '@biomejs/cli-darwin-arm64@2.2.7':
    resolution: {integrity: sha512-xBUUsebnO2/Qj1v7eZmKUy2ZcFkZ4/jLUkxN02Qup1RPoRaiW9AKXHrqS3L7iX6PzofHY2xuZ+Pb9kAcpoe0qA==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [darwin]

  '@biomejs/cli-darwin-arm64@2.3.15':
    resolution: {integrity: sha512-SDCdrJ4COim1r8SNHg19oqT50JfkI/xGZHSyC6mGzMfKrpNe/217Eq6y98XhNTc0vGWDjznSDNXdUc6Kg24jbw==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [darwin]

  '@biomejs/cli-darwin-arm64@2.4.0':
    resolution: {integrity: sha512-L+YpOtPSuU0etomfvFTPWRsa7+8ejaJL3yaROEoT/96HDJbR6OsvZQk0C8JUYou+XFdP+JcGxqZknkp4n934RA==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [darwin]

  '@biomejs/cli-darwin-arm64@2.5.15':
    resolution: {integrity: sha512-BZVzFhJ/mUvTLMYbc9x6el0o2Uv5zP7bACYyhFb6fSc1giroXm7PL0a5KqMJ9F+/BnkYRjagD/ROSDVOZ6eapg==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [darwin]

  '@biomejs/cli-darwin-x64@2.2.7':
    resolution: {integrity: sha512-vsY4NhmxqgfLJufr9XUnC+yGUPJiXAc1mz6FcjaAmuIuLwfghN4uQO7hnW2AneGyoi2mNe9Jbvf6Qtq4AjzrFg==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [darwin]

  '@biomejs/cli-darwin-x64@2.3.15':
    resolution: {integrity: sha512-RkyeSosBtn3C3Un8zQnl9upX0Qbq4E3QmBa0qjpOh1MebRbHhNlRC16jk8HdTe/9ym5zlfnpbb8cKXzW+vlTxw==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [darwin]

  '@biomejs/cli-darwin-x64@2.4.0':
    resolution: {integrity: sha512-Aq+S7ffpb5ynTyLgtnEjG+W6xuTd2F7FdC7J6ShpvRhZwJhjzwITGF9vrqoOnw0sv1XWkt2Q1Rpg+hleg/Xg7Q==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [darwin]

  '@biomejs/cli-darwin-x64@2.5.15':
    resolution: {integrity: sha512-V5Kw63V+fVGNFhFrizDxMbGXAzZCh8kYzJpy3GI6gTapWDg7bZK9oYC9CbVgQSEdTnupz0U5Efz8Ev+5vdBBXw==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [darwin]

  '@biomejs/cli-linux-arm64-musl@2.2.7':
    resolution: {integrity: sha512-FrTwvKO/7t5HbVTvhlMOTOVQLAcR7r4O4iFQhEpZXUtBfosHqrX/JJlX7daPawoe14MDcCu9CDg0zLVpTuDvuQ==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-arm64-musl@2.3.15':
    resolution: {integrity: sha512-SSSIj2yMkFdSkXqASzIBdjySBXOe65RJlhKEDlri7MN19RC4cpez+C0kEwPrhXOTgJbwQR9QH1F4+VnHkC35pg==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-arm64-musl@2.4.0':
    resolution: {integrity: sha512-1rhDUq8sf7xX3tg7vbnU3WVfanKCKi40OXc4VleBMzRStmQHdeBY46aFP6VdwEomcVjyNiu+Zcr3LZtAdrZrjQ==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-arm64-musl@2.5.15':
    resolution: {integrity: sha512-tGzZUTcJCV7tj5Adh/Gn6nR4MycqA3iohq2LEcrarAgRBkU0h0OKd2UzCRkOsOYOuUGaUJb4YmqRqyy2feGGSw==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-arm64@2.2.7':
    resolution: {integrity: sha512-nUdco104rjV9dULi1VssQ5R/kX2jE/Z2sDjyqS+siV9sTQda0DwmEUixFNRCWvZJRRiZUWhgiDFJ4n7RowO8Mg==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-linux-arm64@2.3.15':
    resolution: {integrity: sha512-FN83KxrdVWANOn5tDmW6UBC0grojchbGmcEz6JkRs2YY6DY63sTZhwkQ56x6YtKhDVV1Unz7FJexy8o7KwuIhg==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-linux-arm64@2.4.0':
    resolution: {integrity: sha512-u2p54IhvNAWB+h7+rxCZe3reNfQYFK+ppDw+q0yegrGclFYnDPZAntv/PqgUacpC3uxTeuWFgWW7RFe3lHuxOA==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-linux-arm64@2.5.15':
    resolution: {integrity: sha512-XaG7P7eeSLYETD3K9grfB0mQmpLQZjygdbsxekWBJAg4am79fGAtRpfRyNnTvXB2fZFNnJZG3nXm7HBat0+VUw==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-linux-x64-musl@2.2.7':
    resolution: {integrity: sha512-MnsysF5s/iLC5wnYvuMseOy+m8Pd4bWG1uwlVyy2AUbfjAVUgtbYbboc5wMXljFrDY7e6rLjLTR4S2xqDpGlQg==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-x64-musl@2.3.15':
    resolution: {integrity: sha512-dbjPzTh+ijmmNwojFYbQNMFp332019ZDioBYAMMJj5Ux9d8MkM+u+J68SBJGVwVeSHMYj+T9504CoxEzQxrdNw==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-x64-musl@2.4.0':
    resolution: {integrity: sha512-Omo0xhl63z47X+CrE5viEWKJhejJyndl577VoXg763U/aoATrK3r5+8DPh02GokWPeODX1Hek00OtjjooGan9w==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-x64-musl@2.5.15':
    resolution: {integrity: sha512-IlxUcyxilVGPsE008x13pWdkTbU3nQpP2i9b5UrbOYj6goBkKsRX1XB7yJLcV+O1H9LBchIIm4adOaVLZBX0ZQ==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@biomejs/cli-linux-x64@2.2.7':
    resolution: {integrity: sha512-tPTcGAIEOOZrj2tQ7fdraWlaxNKApBw6l4In8wQQV1IyxnAexqi0hykHzKEX8hKKctf5gxGBfNCzyIvqpj4CFQ==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-linux-x64@2.3.15':
    resolution: {integrity: sha512-T8n9p8aiIKOrAD7SwC7opiBM1LYGrE5G3OQRXWgbeo/merBk8m+uxJ1nOXMPzfYyFLfPlKF92QS06KN1UW+Zbg==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-linux-x64@2.4.0':
    resolution: {integrity: sha512-WVFOhsnzhrbMGOSIcB9yFdRV2oG2KkRRhIZiunI9gJqSU3ax9ErdnTxRfJUxZUI9NbzVxC60OCXNcu+mXfF/Tw==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-linux-x64@2.5.15':
    resolution: {integrity: sha512-xE4iEW/3LqlYj9GFgGrFsFSH51dEEpUbYWBfeOv0q87WkUDxK2o/HhreSb7qMJqck70RVM6Lg96hgedcAYcOkA==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@biomejs/cli-win32-arm64@2.2.7':
    resolution: {integrity: sha512-h5D1jhwA2b7cFXerYiJfXHSzzAMFFoEDL5Mc2BgiaEw0iaSgSso/3Nc6FbOR55aTQISql+IpB4PS7JoV26Gdbw==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [win32]

  '@biomejs/cli-win32-arm64@2.3.15':
    resolution: {integrity: sha512-puMuenu/2brQdgqtQ7geNwQlNVxiABKEZJhMRX6AGWcmrMO8EObMXniFQywy2b81qmC+q+SDvlOpspNwz0WiOA==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [win32]

  '@biomejs/cli-win32-arm64@2.4.0':
    resolution: {integrity: sha512-aqRwW0LJLV1v1NzyLvLWQhdLmDSAV1vUh+OBdYJaa8f28XBn5BZavo+WTfqgEzALZxlNfBmu6NGO6Al3MbCULw==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [win32]

  '@biomejs/cli-win32-arm64@2.5.15':
    resolution: {integrity: sha512-2kPKzhNlm8C+Ru3GcO0Me2ODkCBLrVOUNuyi84RJyWDVKAA4+Kjj3jMjL938lF6BRfvltC4vB2nPY9SvN51Ovg==}
    engines: {node: '>=14.21.3'}
    cpu: [arm64]
    os: [win32]

  '@biomejs/cli-win32-x64@2.2.7':
    resolution: {integrity: sha512-URqAJi0kONyBKG4V9NVafHLDtm6IHmF4qPYi/b6x7MD6jxpWeJiTCO6R5+xDlWckX2T/OGv6Yq3nkz6s0M8Ykw==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [win32]

  '@biomejs/cli-win32-x64@2.3.15':
    resolution: {integrity: sha512-kDZr/hgg+igo5Emi0LcjlgfkoGZtgIpJKhnvKTRmMBv6FF/3SDyEV4khBwqNebZIyMZTzvpca9sQNSXJ39pI2A==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [win32]

  '@biomejs/cli-win32-x64@2.4.0':
    resolution: {integrity: sha512-g47s+V+OqsGxbSZN3lpav6WYOk0PIc3aCBAq+p6dwSynL3K5MA6Cg6nkzDOlu28GEHwbakW+BllzHCJCxnfK5Q==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [win32]

  '@biomejs/cli-win32-x64@2.5.15':
    resolution: {integrity: sha512-yAzh4UqEImV6Hcy0zjUqNfJAsUhoD64FBQCdTG8Md/Z2wQeVP/ZmJ3XRYAs1g8J9fjTFyl2fCtc5FB5til47+g==}
    engines: {node: '>=14.21.3'}
    cpu: [x64]
    os: [win32]

snapshots:

  '@biomejs/biome@2.2.7':
    optionalDependencies:
      '@biomejs/cli-darwin-arm64': 2.2.7
      '@biomejs/cli-darwin-x64': 2.2.7
      '@biomejs/cli-linux-arm64': 2.2.7
      '@biomejs/cli-linux-arm64-musl': 2.2.7
      '@biomejs/cli-linux-x64': 2.2.7
      '@biomejs/cli-linux-x64-musl': 2.2.7
      '@biomejs/cli-win32-arm64': 2.2.7
      '@biomejs/cli-win32-x64': 2.2.7

  '@biomejs/biome@2.3.15':
    optionalDependencies:
      '@biomejs/cli-darwin-arm64': 2.3.15
      '@biomejs/cli-darwin-x64': 2.3.15
      '@biomejs/cli-linux-arm64': 2.3.15
      '@biomejs/cli-linux-arm64-musl': 2.3.15
      '@biomejs/cli-linux-x64': 2.3.15
      '@biomejs/cli-linux-x64-musl': 2.3.15
      '@biomejs/cli-win32-arm64': 2.3.15
      '@biomejs/cli-win32-x64': 2.3.15

  '@biomejs/biome@2.4.0':
    optionalDependencies:
      '@biomejs/cli-darwin-arm64': 2.4.0
      '@biomejs/cli-darwin-x64': 2.4.0
      '@biomejs/cli-linux-arm64': 2.4.0
      '@biomejs/cli-linux-arm64-musl': 2.4.0
      '@biomejs/cli-linux-x64': 2.4.0
      '@biomejs/cli-linux-x64-musl': 2.4.0
      '@biomejs/cli-win32-arm64': 2.4.0
      '@biomejs/cli-win32-x64': 2.4.0

  '@biomejs/biome@2.5.15':
    optionalDependencies:
      '@biomejs/cli-darwin-arm64': 2.5.15
      '@biomejs/cli-darwin-x64': 2.5.15
      '@biomejs/cli-linux-arm64': 2.5.15
      '@biomejs/cli-linux-arm64-musl': 2.5.15
      '@biomejs/cli-linux-x64': 2.5.15
      '@biomejs/cli-linux-x64-musl': 2.5.15
      '@biomejs/cli-win32-arm64': 2.5.15
      '@biomejs/cli-win32-x64': 2.5.15

  '@biomejs/cli-darwin-arm64@2.2.7':
    optional: true

  '@biomejs/cli-darwin-arm64@2.3.15':
    optional: true

  '@biomejs/cli-darwin-arm64@2.4.0':
    optional: true

  '@biomejs/cli-darwin-arm64@2.5.15':
    optional: true

  '@biomejs/cli-darwin-x64@2.2.7':
    optional: true

  '@biomejs/cli-darwin-x64@2.3.15':
    optional: true

  '@biomejs/cli-darwin-x64@2.4.0':
    optional: true

  '@biomejs/cli-darwin-x64@2.5.15':
    optional: true

  '@biomejs/cli-linux-arm64-musl@2.2.7':
    optional: true

  '@biomejs/cli-linux-arm64-musl@2.3.15':
    optional: true

  '@biomejs/cli-linux-arm64-musl@2.4.0':
    optional: true

  '@biomejs/cli-linux-arm64-musl@2.5.15':
    optional: true

  '@biomejs/cli-linux-arm64@2.2.7':
    optional: true

  '@biomejs/cli-linux-arm64@2.3.15':
    optional: true

  '@biomejs/cli-linux-arm64@2.4.0':
    optional: true

  '@biomejs/cli-linux-arm64@2.5.15':
    optional: true

  '@biomejs/cli-linux-x64-musl@2.2.7':
    optional: true

  '@biomejs/cli-linux-x64-musl@2.3.15':
    optional: true

  '@biomejs/cli-linux-x64-musl@2.4.0':
    optional: true

  '@biomejs/cli-linux-x64-musl@2.5.15':
    optional: true

  '@biomejs/cli-linux-x64@2.2.7':
    optional: true

  '@biomejs/cli-linux-x64@2.3.15':
    optional: true

  '@biomejs/cli-linux-x64@2.4.0':
    optional: true

  '@biomejs/cli-linux-x64@2.5.15':
    optional: true

  '@biomejs/cli-win32-arm64@2.2.7':
    optional: true

  '@biomejs/cli-win32-arm64@2.3.15':
    optional: true

  '@biomejs/cli-win32-arm64@2.4.0':
    optional: true

  '@biomejs/cli-win32-arm64@2.5.15':
    optional: true

  '@biomejs/cli-win32-x64@2.2.7':
    optional: true

  '@biomejs/cli-win32-x64@2.3.15':
    optional: true

  '@biomejs/cli-win32-x64@2.4.0':
    optional: true

  '@biomejs/cli-win32-x64@2.5.15':
    optional: true
