export class Service { handle(@Body() decorated_parameter: string) {} }
