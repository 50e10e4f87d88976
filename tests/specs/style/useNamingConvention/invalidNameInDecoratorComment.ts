class Mailer {
  constructor(@Inject() /* smtp_host */ private smtp_host: string) {}
  send(@Body() /* mail_text */ mail_text: string) {}
}
