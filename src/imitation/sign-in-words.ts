import { anyOf } from './words';

// Which sites a text names is read in any language. These words only settle what is doubtful.

export const SIGN_IN_WORDS = anyOf(`
  sign(ing)?[_-]?(in|into|on|up)$ log(ging)?[_-]?(in|into|on)$ authenticat authori[sz] auth$ welcome connect(ing)?$ verif(y|ication)$
  access$ войти войдите вход авториз добро_пожаловать увійти увійдіть вхід inici(a|ar|e|o_de)_sesi[oó]n acced entrar acess bienvenid
  bem-vind anmeld einlogg melden?$ willkommen connexion connecte inlogg zaloguj logowanie přihl kirjaudu logga_in giriş oturum
  masuk$ đăng_nhập σύνδεση ورود وارد دخول התחבר लॉग साइन เข้าสู่ระบบ 登录 登入 登錄 登陆 ログイン サインイン 로그인
`);

/** The label of a field that says whom a signature is for. */
export const AUDIENCE_LABEL =
  /(?<!\p{L})(?:app_?)?(?:domain|uri|origin|aud|audience|host|домен|dominio|domínio|域名)["']?\s*[:=：]\s*["']?$/iu;

/** What follows is a tool, as in "Sign in with Tonkeeper". */
export const MEANS =
  /(?<!\p{L})(?:with|via|using|through|as|через|помощью|допомогою|con|com|mit|avec|dengan|bằng|با|使用|通过)\s*$/iu;

/** What follows is a source or a place, as in "Prices by dedust.io". */
export const SOURCE = /(?<!\p{L})(?:by|from|on|at|see|of|от|на|від|por|von|auf|par|sur|oleh|dari)\s*$/iu;

/** Everyone has a page on these, so naming one claims nothing. */
export const SOCIAL_SITES: ReadonlySet<string> = new Set(['t.me', 'telegram.me', 'discord.gg']);

/** Endings of hosts that more often end a file's name or a field's. */
export const FILE_ENDINGS = /^(md|py|sh|rs|ps|zip|mov|java|name|total|date|data|email|ton)$/;

/** With another ending, such as that of "order.market", words joined by a dot need more to be taken for a host. */
export const USUAL_ENDINGS = /^(?!id$)([a-z]{2}|com|org|net|app|xyz|dev|finance|exchange|network|site|online|xn--.+)$/;
